/* What the gallery says about the built-in examples. sc_scene_load_example loads them. */
#pragma once

typedef enum {
  SC_GALLERY_CLASSICS,
  SC_GALLERY_PAPER,
  SC_GALLERY_SHAPES,
  SC_N_GALLERY_GROUPS
} ScGalleryGroup;

/* The texts are in English: show them through _ (). */
typedef struct {
  const char *name;
  ScGalleryGroup group;
  const char *title;
  const char *note; /* what to notice */
} ScGalleryEntry;

/* Every example, group by group in the order to show them. The last entry's name is NULL. */
const ScGalleryEntry *sc_gallery_list (void);

/* NULL if there is no such example. */
const ScGalleryEntry *sc_gallery_find (const char *name);

/* Translated. */
const char *sc_gallery_group_get_title (ScGalleryGroup group);
