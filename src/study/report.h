/* The numbers of one solve. Those that were not asked for are NAN. */
#pragma once

#include "base/task.h"
#include "scene/scene.h"
#include "solve/condition.h"

/* A residual from which a result is flagged as inaccurate. */
#define SC_REPORT_LARGE_RESIDUAL 0.05

typedef struct {
  ScScene *scene;

  /* As actually used. */
  double k1, xi, T;
  ScPlacement placement;
  gboolean compressed, tiled, converged;
  double tile_tolerance;

  double unknowns, nonzero_fraction, stored_bytes;
  double iterations;
  GArray *history; /* of double: GMRES's relative residuals */
  double residual, interior_field;
  double density_error, forward_error;
  ScCondition condition;

  struct {
    double residual, interior_field, iterations;
    double stored_bytes; /* what A takes, or would take, in the same precision as Ã */
    double complex backscatter;
    ScCondition condition;
    GArray *history;
  } dense;

  ScVector *probes; /* the total field; NAN inside an obstacle or on a source */
  ScVector *far_field;
  double complex backscatter; /* see study/backscatter.h */

  GPtrArray *warnings; /* of strings */
  char *doubt;         /* the warning that says not to trust the result, or NULL */
  const char *kernel;
  double seconds[SC_N_PHASES], total_seconds;
} ScReport;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScReport, sc_unref)

ScReport *sc_report_new (const ScScene *scene);

/* "dense", "runs" or "tiles". */
const char *sc_report_get_storage (const ScReport *report);

/* Evaluates the residual, the interior field, the probes and the far field of a density. */
gboolean sc_report_measure (ScReport *report, const ScMesh *mesh, const ScVector *density,
                            ScTask *task, GError **error);

/* Warns of a coarse mesh, no convergence or a large residual, with the likely remedy. */
void sc_report_judge (ScReport *report, const ScMesh *mesh);

/* A warning if the mesh has too few points per wavelength, or NULL. */
char *sc_report_dup_mesh_warning (const ScMesh *mesh);
