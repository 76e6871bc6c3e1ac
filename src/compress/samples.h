/* Places spread evenly in t over every obstacle: the rows, or the window centres, at which a
 * placement decides. Their number does not grow with N. */
#pragma once

#include "bem/mesh.h"

typedef struct {
  int obstacle;
  double position;  /* on the mesh that was sampled */
  double parameter; /* the curve's own, which holds on every mesh */
} ScSample;

typedef struct {
  int count, obstacle_count;
  int *first; /* obstacle o has the samples from first[o] to before first[o + 1] */
  ScSample *samples;
} ScSamples;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSamples, sc_unref)

/* An obstacle of n elements gets n rows and 1.5 n centres in a mesh of up to this many unknowns.
 * In a larger one it gets at most 16/T rows and 8/T centres, since R is smooth on the scale T. */
#define SC_SAMPLES_FULL_SIZE 2048

double sc_samples_count_rows (double elements, double unknowns, double T);
double sc_samples_count_centres (double elements, double unknowns, double T);

/* Rows lie on collocation points. */
ScSamples *sc_samples_new_rows (const ScMesh *mesh, double T);
ScSamples *sc_samples_new_centres (const ScMesh *mesh, double T);

/* The index of this obstacle's sample that is nearest to a parameter. */
int sc_samples_find_nearest (const ScSamples *samples, int obstacle, double parameter);

static inline ScRun
sc_samples_get_run (const ScSamples *samples, int obstacle) {
  int first = samples->first[obstacle];
  return (ScRun){ first, samples->first[obstacle + 1] - first };
}
