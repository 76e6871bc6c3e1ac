/* The window weights of Ã, reduced to a square picture. */
#pragma once

#include "study/study.h"

typedef struct {
  int side;
  float weights[]; /* row after row: the mean weight of the entries under each pixel */
} ScPatternImage;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScPatternImage, sc_unref)

/* At most `side` pixels wide, and no wider than the matrix. A dense answer is all ones. */
ScPatternImage *sc_pattern_image_new (const ScResult *result, int side);

/* The factor on one entry of A. */
double sc_pattern_image_get_weight (const ScResult *result, int row, int column);
