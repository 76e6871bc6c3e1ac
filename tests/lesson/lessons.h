/* Small lessons for tests. What STEP is given starts on line 4. */
#pragma once

#include "lesson/rehearsal.h"
#include "support/support.h"

#define DISC                                                                                       \
  "<scene name='disc'>{\"format\": 1, \"k\": 4, \"obstacles\": [" UNIT_CIRCLE                      \
  "], \"waves\": [" PLANE_WAVE "]}</scene>"
#define LESSON(rest) "<lesson format='1'><title>A lesson</title>\n" rest "</lesson>"
#define STEP(items) LESSON (DISC "\n<step><title>A step</title>\n" items "</step>")

static inline char *
test_dup_lesson_fixture (void) {
  return g_test_build_filename (G_TEST_DIST, "fixtures", "format-1.lesson.xml", NULL);
}
