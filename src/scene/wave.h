/* Incident waves, with the time factor e^{−iωt}. */
#pragma once

#include "base/numeric.h"

#define SC_LARGEST_AMPLITUDE 1e12

typedef enum {
  SC_WAVE_PLANE, /* a e^{ik x·d} */
  SC_WAVE_POINT, /* a H0(k |x − position|) */
  SC_WAVE_BEAM,  /* a Gaussian beam that is a at its position; see bem/beam.h */
} ScWaveType;

typedef struct {
  ScWaveType type;
  double direction_deg; /* the way a plane wave or beam travels */
  ScPoint position;     /* of a point source, or of the middle of a beam's waist */
  double waist;         /* of a beam: how far from its position it has fallen to about 1/e */
  double amplitude, phase_deg;
  const char *unknown_keys; /* as a curve's, but interned, so that a wave is copied by value */
} ScWave;

static inline gboolean
sc_wave_has_direction (const ScWave *wave) {
  return wave->type != SC_WAVE_POINT;
}

static inline gboolean
sc_wave_has_position (const ScWave *wave) {
  return wave->type != SC_WAVE_PLANE;
}

/* a = amplitude · e^{i phase}. */
static inline double complex
sc_wave_get_factor (const ScWave *wave) {
  ScPoint phase = sc_point_from_degrees (wave->phase_deg);
  return wave->amplitude * (phase.x + I * phase.y);
}
