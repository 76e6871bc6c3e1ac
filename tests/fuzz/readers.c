/* Feeds one reader any bytes. It must refuse them with a message in UTF-8, or give a scene that
 * survives saving and can be meshed; an imported scene must also be valid. */
#include "formats/outline/readers.h"
#include "bem/mesh.h"
#include "formats/scene-reader.h"
#include "formats/scene-writer.h"
#include "formats/text-file.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

static gboolean
read_drawing (const uint8_t *bytes, size_t length, ScDrawing *drawing, GError **error) {
  if (g_str_equal (READER, "bitmap"))
    return sc_read_bitmap (bytes, length, length > 0 && *bytes == 0xff ? "jpeg" : "png", drawing,
                           error);
  gboolean guessed;
  g_autofree char *text = sc_text_decode (bytes, length, &guessed, error);
  if (text == NULL)
    return FALSE;
  if (g_str_equal (READER, "svg"))
    return sc_read_svg (text, drawing, error);
  return (g_str_equal (READER, "dxf") ? sc_read_dxf : sc_read_point_list) (text, drawing, error);
}

static ScScene *
read_scene (const uint8_t *bytes, size_t length, GError **error) {
  if (g_str_equal (READER, "scene")) {
    gboolean guessed;
    g_autofree char *text = sc_text_decode (bytes, length, &guessed, error);
    return text != NULL ? sc_scene_parse (text, error) : NULL;
  }
  g_autoptr (ScDrawing) drawing = sc_drawing_new (NULL);
  ScScene *scene =
      read_drawing (bytes, length, drawing, error) ? sc_drawing_to_scene (drawing, error) : NULL;
  g_assert_true (scene == NULL || sc_scene_validate (scene, NULL));
  return scene;
}

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length) {
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScScene) scene = read_scene (bytes, length, &error);
  g_assert_true ((scene == NULL) == (error != NULL));
  if (scene == NULL) {
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
    return 0;
  }
  g_autofree char *saved = sc_scene_to_json (scene);
  g_autoptr (ScScene) loaded = sc_scene_parse (saved, &error);
  g_assert_no_error (error);
  g_assert_true (sc_scene_matches (scene, loaded, NULL));
  if (scene->obstacles->len > 0 && sc_scene_validate (scene, NULL))
    g_assert_true (sc_mesh_count (scene) > 0);
  return 0;
}
