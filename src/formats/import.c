#include "formats/import.h"

#include "formats/outline/readers.h"
#include "formats/text-file.h"
#include "scene/edit.h"
#include "scene/plane.h"

#include <stdio.h>

#define WAVELENGTHS_ACROSS 8
#define MOST_WAVELENGTHS_AROUND 100
#define SNIFFED_BYTES 256
#define BLANKS " \t\r\n"

static gboolean
starts_with (const void *bytes, size_t length, const char *magic) {
  return length >= strlen (magic) && memcmp (bytes, magic, strlen (magic)) == 0;
}

static gboolean
check_format_is_read (const void *bytes, size_t length, GError **error) {
  static const char *const others[][2] = {
    { "AutoCAD Binary DXF", N_ ("this is a binary DXF file. Save it as ASCII DXF.") },
    { "AC10", N_ ("this is a DWG file. Save it as ASCII DXF.") },
    { "%PDF", N_ ("this is a PDF or Illustrator file. Save it as SVG.") },
    { "%!PS", N_ ("this is a PostScript file. Save it as SVG.") },
    { "\x1f\x8b", N_ ("this file is compressed. Unpack it, or save it as plain SVG.") },
    { "PK\x03\x04", N_ ("this is an archive or a workbook. Unpack it, or save the sheet as CSV.") },
    { "\xd0\xcf\x11\xe0",
      N_ ("this is a workbook or another Office file. Save the sheet as CSV.") },
    { "GIF8", N_ ("this is a GIF picture. Save it as PNG.") },
    { "RIFF", N_ ("this is a WebP picture or another media file. Save it as PNG.") },
    { "II*", N_ ("this is a TIFF picture. Save it as PNG.") },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (others); i++)
    if (starts_with (bytes, length, others[i][0]))
      return sc_fail (error, SC_ERROR_INPUT, "%s", _ (others[i][1]));
  return TRUE;
}

/* A JSON object starts with a key; a list of points in braces does not. */
static gboolean
looks_like_scene (const char *text) {
  text += strspn (text, BLANKS);
  return *text == '{' && text[1 + strspn (text + 1, BLANKS)] == '"';
}

static gboolean
read_drawing (const void *bytes, size_t length, ScDrawing *drawing, GError **error) {
  if (starts_with (bytes, length, "\x89PNG"))
    return sc_read_bitmap (bytes, length, "png", drawing, error);
  if (starts_with (bytes, length, "\xff\xd8\xff"))
    return sc_read_bitmap (bytes, length, "jpeg", drawing, error);
  if (!check_format_is_read (bytes, length, error))
    return FALSE;
  /* Only names and titles depend on a guessed code page. */
  gboolean guessed;
  g_autofree char *text = sc_text_decode (bytes, length, &guessed, error);
  if (text == NULL)
    return FALSE;
  if (looks_like_scene (text))
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("this is JSON, not an outline. A scene file is opened, not imported."));
  if (text[strspn (text, BLANKS)] == '<')
    return sc_read_svg (text, drawing, error);
  return (sc_looks_like_dxf (text) ? sc_read_dxf : sc_read_point_list) (text, drawing, error);
}

static ScBox
bounds_of (const ScScene *scene) {
  ScBox bounds = SC_BOX_EMPTY;
  for (guint o = 0; o < scene->obstacles->len; o++)
    bounds = sc_box_union (bounds, sc_scene_get_obstacle (scene, o)->bounds);
  return bounds;
}

double
sc_import_get_size (const ScScene *scene) {
  return sc_box_get_size (bounds_of (scene));
}

/* Short enough waves to see, few enough to solve at once; to two digits. */
static void
choose_wavenumber (ScScene *scene) {
  double k = 2 * G_PI *
             MIN (WAVELENGTHS_ACROSS / sc_import_get_size (scene),
                  MOST_WAVELENGTHS_AROUND / sc_scene_get_perimeter (scene));
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  k = g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.1e", k), NULL);
  const ScSetting *setting = sc_setting_find ("k");
  scene->settings.k = CLAMP (k, setting->lowest, setting->highest);
}

ScScene *
sc_import_resize (const ScScene *scene, double size, GError **error) {
  if (!(size > 0)) {
    sc_fail (error, SC_ERROR_INPUT, _ ("the size must be above 0."));
    return NULL;
  }
  ScBox bounds = bounds_of (scene);
  ScPoint centre = sc_point_between (bounds.min, bounds.max, 0.5);
  ScSimilarity fit = { centre, sc_point_scale (centre, -1), 0, size / sc_box_get_size (bounds) };
  g_autoptr (ScScene) resized = sc_scene_copy (scene);
  g_ptr_array_set_size (resized->obstacles, 0);
  for (guint o = 0; o < scene->obstacles->len; o++) {
    g_autoptr (GError) cause = NULL;
    ScCurve *curve = sc_curve_transform (sc_scene_get_obstacle (scene, o), fit, &cause);
    if (curve == NULL) {
      sc_fail (error, SC_ERROR_INPUT, _ ("at a size of %g, %s."), size, cause->message);
      return NULL;
    }
    g_ptr_array_add (resized->obstacles, curve);
  }
  choose_wavenumber (resized);
  return g_steal_pointer (&resized);
}

ScScene *
sc_import_bytes (const void *bytes, size_t length, ScTask *task, GError **error) {
  g_autoptr (ScDrawing) drawing = sc_drawing_new (task);
  if (!read_drawing (bytes, length, drawing, error))
    return NULL;
  ScScene *scene = sc_drawing_to_scene (drawing, error);
  if (scene == NULL)
    return NULL;
  ScWave wave = { .type = SC_WAVE_PLANE, .amplitude = 1 };
  g_array_append_val (scene->waves, wave);
  choose_wavenumber (scene);
  return scene;
}

static ScScene *
import_file (const char *path, double size, ScTask *task, GError **error) {
  g_autoptr (GString) bytes = sc_file_read (path, SC_IMPORT_MOST_BYTES, error);
  g_autoptr (ScScene) scene =
      bytes != NULL ? sc_import_bytes (bytes->str, bytes->len, task, error) : NULL;
  if (scene == NULL)
    return NULL;
  g_free (scene->title);
  scene->title = g_filename_display_basename (path);
  char *ending = strrchr (scene->title, '.');
  if (ending != NULL && ending != scene->title)
    *ending = '\0';
  return size != 0 ? sc_import_resize (scene, size, error) : g_steal_pointer (&scene);
}

ScScene *
sc_import_file (const char *path, double size, ScTask *task, GError **error) {
  ScScene *scene = import_file (path, size, task, error);
  if (scene == NULL) {
    g_autofree char *name = g_filename_display_name (path);
    g_prefix_error (error, "%s: ", name);
  }
  return scene;
}

gboolean
sc_import_is_outline_file (const char *path) {
  g_autofree char *lower = g_ascii_strdown (path, -1);
  if (g_str_has_suffix (lower, ".json") || !g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return FALSE;
  FILE *file = fopen (path, "rb");
  if (file == NULL)
    return FALSE;
  /* The ASCII bytes are the same text in every encoding that is read. */
  char start[SNIFFED_BYTES + 1] = { 0 };
  for (int i = 0, length = 0, byte; i < SNIFFED_BYTES && (byte = fgetc (file)) != EOF; i++)
    if (byte > 0 && byte < 128)
      start[length++] = (char) byte;
  fclose (file);
  return !looks_like_scene (start);
}
