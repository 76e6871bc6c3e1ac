#include "bem/incident.h"

#include "bem/beam.h"
#include "kernel/kernel.h"
#include "scene/plane.h"

static const ScTrace value_alone = { .value = 1 };

static double complex
trace_wave (const ScWave *wave, double k, ScPoint point, ScPoint normal, const ScTrace *trace) {
  if (wave->type == SC_WAVE_BEAM) {
    double complex slope, value = sc_beam_evaluate (wave, k, point, normal, &slope);
    return trace->value * value + trace->slope * slope;
  }
  if (wave->type == SC_WAVE_PLANE) {
    ScPoint direction = sc_point_from_degrees (wave->direction_deg);
    double phase = k * sc_point_dot (point, direction);
    return sc_wave_get_factor (wave) * sc_complex (cos (phase), sin (phase)) *
           (trace->value + trace->slope * sc_complex (0, k * sc_point_dot (direction, normal)));
  }
  ScPoint ray = sc_point_minus (point, wave->position);
  double z = k * sc_point_length (ray);
  double complex sum = trace->value * sc_hankel0 (z);
  if (trace->slope != 0)
    sum -= trace->slope * k * sc_point_dot (sc_point_unit (ray), normal) * sc_hankel1 (z);
  return sc_wave_get_factor (wave) * sum;
}

double complex
sc_incident_wave (const ScWave *wave, double k, ScPoint point) {
  return trace_wave (wave, k, point, (ScPoint){ 0, 0 }, &value_alone);
}

double complex
sc_incident_trace (const ScScene *scene, ScPoint point, ScPoint normal, const ScTrace *trace) {
  double complex sum = 0;
  for (guint w = 0; w < scene->waves->len; w++)
    sum += trace_wave (sc_scene_get_wave (scene, w), scene->settings.k, point, normal, trace);
  return sum;
}

double complex
sc_incident_field (const ScScene *scene, ScPoint point) {
  return sc_incident_trace (scene, point, (ScPoint){ 0, 0 }, &value_alone);
}
