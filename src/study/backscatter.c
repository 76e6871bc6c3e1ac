#include "study/backscatter.h"

#include "study/sweep.h"

double complex
sc_backscatter_evaluate (const ScScene *scene, const ScField *field) {
  double degrees = sc_sweep_get_value (scene, SC_SWEEP_DIRECTION);
  if (isnan (degrees))
    return NAN;
  ScPoint along = sc_point_from_degrees (degrees);
  return sc_field_evaluate_far (field, (ScPoint){ -along.x, -along.y });
}
