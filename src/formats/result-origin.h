/* What a row of a sweep's results says about where it came from, so that its solve can be repeated.
 * Every row says all of it, because people sort, filter and join these files. */
#pragma once

#include "study/sweep.h"

#define SC_RESULT_FORMAT 1

typedef struct {
  const char *name;     /* of the scene's file or example, as it was given */
  const ScScene *scene; /* as it was loaded, before any option */
  const char *digest;   /* of that scene */
  const char *swept;    /* the options that were given lists: "k xi" */
  guint point, points;  /* its place in the whole sweep, from 1 */
} ScOrigin;

/* Equal for two scenes with the same obstacles and waves, on any machine. */
char *sc_origin_dup_digest (const ScScene *scene);

/* How a point is solved: "k=32 degree=1 xi=0.02", by option name, without what is the default. */
char *sc_origin_dup_settings (const ScScene *loaded, const ScScene *point);

/* The point again, from the scene as loaded and such a text. */
ScScene *sc_origin_new_point (const ScScene *loaded, const char *settings, GError **error);

/* The words of such a text that no sweep varies. */
char *sc_origin_dup_fixed_settings (const char *settings);

/* Its words that one of the other texts lacks, apart from that of an axis. */
char *sc_origin_dup_distinct_settings (const char *settings, GStrv others, ScSweepAxis axis);

/* The scene with this digest, or NULL. It may be `open`, an example, or a file by that name, beside
 * the file of results or a folder above it. */
ScScene *sc_origin_find_scene (const char *name, const char *digest, const char *results_path,
                               const ScScene *open);
