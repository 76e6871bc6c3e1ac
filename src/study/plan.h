/* What a solve will do, decided before anything large is allocated. */
#pragma once

#include "scene/scene.h"

/* Up to here `auto` places windows by correlation, and a dense solve counts as quick. */
#define SC_PLAN_DENSE_SIZE 4096

typedef struct {
  ScPlacement placement; /* never auto */
  double k1;             /* of the dense solve that places windows; NAN for geometric placements */
  double T;
  gboolean compressed; /* FALSE if the dense solution is the answer */
  gboolean dense_at_k; /* whether A is built at the scene's own k */
  gboolean tiled;      /* whether Ã at the scene's k is in tiles */
  double unknowns;
  int most_iterations;
  double budget;     /* bytes */
  double held_bytes; /* all but Ã */
} ScPlan;

/* Whether a compressed matrix of this size is stored in tiles. */
gboolean sc_plan_uses_tiles (const ScSettings *settings, double unknowns);

/* Validates the scene, and refuses one that cannot fit in memory, saying what would. */
gboolean sc_plan_init (ScPlan *plan, const ScScene *scene, GError **error);

/* The same refusal once the size of Ã is known, or predicted. */
gboolean sc_plan_check_matrix (const ScPlan *plan, const ScScene *scene, double bytes,
                               GError **error);

/* Whether a comparison with the dense solution would be free, or quick and within the budget. */
gboolean sc_plan_comparison_is_cheap (const ScScene *scene);

/* The memory and time that a dense solve of this size takes. */
double sc_plan_dense_bytes (double unknowns);
double sc_plan_dense_seconds (double unknowns);
