/* Feeds the lesson reader any bytes. It must refuse them with a message in UTF-8, or give a lesson
 * whose texts are valid markup and whose formulas can be set. */
#include "lesson/lesson.h"
#include "formats/text-file.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

static void
check_texts (const GPtrArray *texts, PangoContext *context) {
  for (guint i = 0; i < texts->len; i++) {
    const ScProse *prose = texts->pdata[i];
    g_autofree char *plain = sc_prose_dup_plain (prose, NULL, NULL, NULL);
    g_assert_nonnull (plain);
    if (prose->display != NULL)
      g_assert_true (isfinite (sc_formula_draw (prose->display, context, 16, NULL).y));
  }
}

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length) {
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  g_autoptr (GError) error = NULL;
  gboolean guessed;
  g_autofree char *text = sc_text_decode (bytes, length, &guessed, &error);
  g_autoptr (ScLesson) lesson = text != NULL ? sc_lesson_parse (text, ".", NULL, &error) : NULL;
  g_assert_true ((lesson == NULL) == (error != NULL));
  if (lesson == NULL) {
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
    return 0;
  }
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  for (guint s = 0; s < lesson->steps->len; s++) {
    const ScPart *part = sc_step_get_part (lesson->steps->pdata[s], TRUE);
    check_texts (part->texts, context);
    check_texts (part->readings, context);
  }
  g_object_unref (context);
  return 0;
}
