#include "study/far-field.h"

#include "base/fft.h"

#define MOST_ANGLES 4e6
#define ANGLES_PER_HARMONIC 8

static ScBox
bounds_of (const ScMesh *mesh) {
  ScBox box = mesh->boundary_count > 0 ? SC_BOX_EMPTY : (ScBox){ 0 };
  for (int o = 0; o < mesh->boundary_count; o++)
    box = sc_box_union (box, mesh->boundaries[o].curve->bounds);
  return box;
}

/* About the middle of the obstacles, harmonic m of u∞ goes as J_m(k·radius), which dies out here.
 */
static double
highest_harmonic (const ScMesh *mesh) {
  ScBox box = bounds_of (mesh);
  double size = mesh->k * sc_point_distance (box.min, box.max) / 2;
  return ceil (size + 6 * cbrt (size) + 8);
}

int
sc_far_field_count_angles (const ScMesh *mesh, GError **error) {
  double count = MAX (720, ANGLES_PER_HARMONIC * highest_harmonic (mesh));
  if (count <= MOST_ANGLES)
    return 360 * sc_fft_round_up ((int) ceil (count / 360));
  sc_fail (error, SC_ERROR_LIMIT,
           _ ("The far field has too many lobes to follow. Lower k, or bring the obstacles closer "
              "together."));
  return 0;
}

ScVector *
sc_far_field_new (const ScField *field, int count, ScTask *task, GError **error) {
  g_autoptr (ScVector) far = sc_vector_new (count);
  sc_task_begin (task, SC_PHASE_FIELD, count);
#pragma omp parallel for schedule(dynamic, 8)
  for (int i = 0; i < count; i++)
    if (sc_task_step (task))
      far->values[i] = sc_field_evaluate_far (field, sc_point_from_degrees (360.0 * i / count));
  return sc_task_check (task, error) ? g_steal_pointer (&far) : NULL;
}

/* The moduli of the trigonometric interpolant. Dividing by `scale` keeps floats in range. */
static GArray *
interpolate (const ScVector *samples, double scale, int count) {
  int known = samples->length;
  g_autoptr (ScFft) forward = sc_fft_new_forward (known), backward = sc_fft_new_backward (count);
  float complex *few = sc_fft_alloc (known), *many = sc_fft_alloc (count);
  for (int i = 0; i < known; i++)
    few[i] = (float complex) (samples->values[i] / scale);
  sc_fft_run (forward, few);
  memset (many, 0, count * sizeof *many);
  for (int m = -(known - 1) / 2; m <= (known - 1) / 2; m++)
    many[sc_wrap (m, count)] = few[sc_wrap (m, known)];
  sc_fft_run (backward, many);

  GArray *moduli = g_array_sized_new (FALSE, FALSE, sizeof (double), count);
  for (int i = 0; i < count; i++) {
    double modulus = cabsf (many[i]) * scale / known;
    g_array_append_val (moduli, modulus);
  }
  sc_fft_release (few);
  sc_fft_release (many);
  return moduli;
}

GArray *
sc_far_field_dup_pattern (const ScField *field, double *power, ScTask *task, GError **error) {
  const ScMesh *mesh = sc_field_get_mesh (field);
  int count = sc_far_field_count_angles (mesh, error);
  if (count == 0)
    return NULL;
  int known = sc_fft_round_up (2 * (int) highest_harmonic (mesh) + 1);
  g_autoptr (ScVector) far = sc_far_field_new (field, known, task, error);
  if (far == NULL)
    return NULL;

  ScBox box = bounds_of (mesh);
  ScPoint middle = sc_point_along (box.min, sc_point_minus (box.max, box.min), 0.5);
  *power = 0;
  for (int i = 0; i < known; i++) {
    far->values[i] *=
        cexp (I * mesh->k * sc_point_dot (sc_point_from_degrees (360.0 * i / known), middle));
    *power += 2 * G_PI / known * creal (far->values[i] * conj (far->values[i]));
  }
  return interpolate (far, *power > 0 ? sqrt (*power) : 1, count);
}
