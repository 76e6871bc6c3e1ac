#include "base/numeric.h"

ScVector *
sc_vector_new (int length) {
  ScVector *vector = sc_shared_new (sizeof (ScVector) + length * sizeof (double complex), NULL);
  vector->length = length;
  return vector;
}

ScVector *
sc_vector_copy (const ScVector *vector) {
  ScVector *copy = sc_vector_new (vector->length);
  memcpy (copy->values, vector->values, vector->length * sizeof (double complex));
  return copy;
}

double
sc_vector_relative_distance (const ScVector *a, const ScVector *reference) {
  double difference = 0, size = 0;
  for (int i = 0; i < a->length; i++) {
    double complex gap = a->values[i] - reference->values[i];
    difference += creal (gap * conj (gap));
    size += creal (reference->values[i] * conj (reference->values[i]));
  }
  return difference == 0 ? 0 : sqrt (difference / size);
}

int
sc_search_sorted (const double *sorted, int count, double value) {
  int low = 0, high = count;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    if (sorted[middle] <= value)
      low = middle;
    else
      high = middle;
  }
  return low;
}

double
sc_table_locate (const double *table, int count, double value) {
  int i = sc_search_sorted (table, count - 1, value);
  double step = table[i + 1] - table[i];
  return step > 0 ? i + (value - table[i]) / step : i;
}

double
sc_table_interpolate (const double *table, int count, double index) {
  int i = CLAMP ((int) index, 0, count - 2);
  return table[i] + (index - i) * (table[i + 1] - table[i]);
}

void
sc_runs_append (GArray *runs, ScRun run) {
  ScRun *last = runs->len > 0 ? &g_array_index (runs, ScRun, runs->len - 1) : NULL;
  if (last != NULL && run.first <= last->first + last->count)
    last->count = MAX (last->count, run.first + run.count - last->first);
  else
    g_array_append_val (runs, run);
}
