/* Windows written out for one scene, as the paper does for visibility. */
#pragma once

#include "study/study.h"

/* A collocation point. */
typedef struct {
  int obstacle;
  double t;
  ScPoint point;
} PaperPlace;

/* The factor on an entry of A. Nothing is added to it, not even a diagonal window. */
typedef double (*PaperWindow) (const ScScene *scene, PaperPlace row, PaperPlace column);

/* Solves the problem of a dense result again, with this window. */
ScResult *paper_solve_with_window (const ScResult *dense, PaperWindow window);
