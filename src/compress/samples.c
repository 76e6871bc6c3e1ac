#include "compress/samples.h"

static double
most_samples (double per_width, double unknowns, double T) {
  return unknowns <= SC_SAMPLES_FULL_SIZE ? INFINITY : ceil (per_width / T - 1e-9);
}

double
sc_samples_count_rows (double elements, double unknowns, double T) {
  return MIN (elements, most_samples (16, unknowns, T));
}

double
sc_samples_count_centres (double elements, double unknowns, double T) {
  return MIN (round (1.5 * elements), most_samples (8, unknowns, T));
}

static void
clear_samples (gpointer data) {
  ScSamples *samples = data;
  g_free (samples->first);
  g_free (samples->samples);
}

static ScSamples *
new_samples (const ScMesh *mesh, double T, gboolean rows) {
  ScSamples *samples = sc_shared_new (sizeof (ScSamples), clear_samples);
  samples->obstacle_count = mesh->boundary_count;
  samples->first = g_new0 (int, mesh->boundary_count + 1);
  for (int o = 0; o < mesh->boundary_count; o++) {
    int elements = mesh->boundaries[o].count;
    samples->count +=
        (int) (rows ? sc_samples_count_rows : sc_samples_count_centres) (elements, mesh->size, T);
    samples->first[o + 1] = samples->count;
  }
  samples->samples = g_new (ScSample, samples->count);
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    ScRun run = sc_samples_get_run (samples, o);
    for (int i = 0; i < run.count; i++) {
      double x = (double) i * boundary->count / run.count;
      x = rows ? round (x) : x;
      samples->samples[run.first + i] = (ScSample){ o, x, sc_boundary_get_parameter (boundary, x) };
    }
  }
  return samples;
}

ScSamples *
sc_samples_new_rows (const ScMesh *mesh, double T) {
  return new_samples (mesh, T, TRUE);
}

ScSamples *
sc_samples_new_centres (const ScMesh *mesh, double T) {
  return new_samples (mesh, T, FALSE);
}

int
sc_samples_find_nearest (const ScSamples *samples, int obstacle, double parameter) {
  ScRun run = sc_samples_get_run (samples, obstacle);
  const ScSample *sample = samples->samples + run.first;
  parameter -= floor (parameter - sample[0].parameter);
  int low = 0, high = run.count;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    *(sample[middle].parameter <= parameter ? &low : &high) = middle;
  }
  double next = high < run.count ? sample[high].parameter : sample[0].parameter + 1;
  return run.first +
         (parameter - sample[low].parameter <= next - parameter ? low : high % run.count);
}
