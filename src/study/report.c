#include "study/report.h"

#include "base/text.h"
#include "bem/measures.h"
#include "kernel/kernel.h"
#include "study/advice.h"
#include "study/backscatter.h"

#define FEWEST_POINTS_PER_WAVELENGTH 3.5

static void
clear_report (gpointer data) {
  ScReport *report = data;
  sc_unref (report->scene);
  sc_unref (report->probes);
  sc_unref (report->far_field);
  g_clear_pointer (&report->history, g_array_unref);
  g_clear_pointer (&report->dense.history, g_array_unref);
  g_ptr_array_unref (report->warnings);
  g_free (report->doubt);
}

ScReport *
sc_report_new (const ScScene *scene) {
  ScReport *report = sc_shared_new (sizeof (ScReport), clear_report);
  report->scene = sc_ref (scene);
  report->density_error = report->forward_error = report->condition.value = NAN;
  report->dense.residual = report->dense.interior_field = report->dense.iterations = NAN;
  report->dense.condition.value = report->tile_tolerance = NAN;
  report->backscatter = report->dense.backscatter = NAN;
  report->kernel = sc_kernel_get ()->name;
  report->warnings = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < scene->warnings->len; i++)
    g_ptr_array_add (report->warnings, g_strdup (scene->warnings->pdata[i]));
  sc_advice_add_degree (scene, report->warnings);
  return report;
}

const char *
sc_report_get_storage (const ScReport *report) {
  return report->tiled ? "tiles" : report->compressed ? "runs" : "dense";
}

static double complex
probe (const ScScene *scene, const ScField *field, ScPoint point) {
  gboolean defined = sc_scene_find_obstacle (scene, point) < 0;
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    if (wave->type == SC_WAVE_POINT &&
        scene->settings.k * sc_point_distance (wave->position, point) < 1e-13)
      defined = FALSE;
  }
  if (!defined)
    return NAN;
  return sc_incident_field (scene, point) +
         sc_field_evaluate (field, (ScTarget){ .point = point }, SC_PRECISION_DOUBLE);
}

gboolean
sc_report_measure (ScReport *report, const ScMesh *mesh, const ScVector *density, ScTask *task,
                   GError **error) {
  const ScScene *scene = report->scene;
  ScVector *probes = report->probes = sc_vector_new ((int) scene->probes->len);
  ScVector *far = report->far_field = sc_vector_new (scene->settings.far_field);
  sc_task_begin (task, SC_PHASE_ERRORS, probes->length + far->length);
  g_autoptr (ScField) field = sc_field_new (mesh, density);
  report->residual = sc_measures_residual (scene, mesh, field);
  report->interior_field = sc_measures_interior_field (scene, field);
  report->backscatter = sc_backscatter_evaluate (scene, field);

#pragma omp parallel for schedule(dynamic)
  for (int i = 0; i < probes->length; i++)
    if (sc_task_step (task))
      probes->values[i] = probe (scene, field, g_array_index (scene->probes, ScPoint, i));
#pragma omp parallel for schedule(dynamic)
  for (int i = 0; i < far->length; i++)
    if (sc_task_step (task))
      far->values[i] =
          sc_field_evaluate_far (field, sc_point_from_degrees (360.0 * i / far->length));
  return sc_task_check (task, error);
}

char *
sc_report_dup_mesh_warning (const ScMesh *mesh) {
  double points = sc_mesh_get_points_per_wavelength (mesh);
  if (points >= FEWEST_POINTS_PER_WAVELENGTH)
    return NULL;
  return g_strdup_printf (_ ("The mesh has only %.2g points per wavelength in places, too few to "
                             "follow the wave. Use 6 or more."),
                          points);
}

static const char *
get_remedy (const ScReport *report) {
  if (sc_advice_is_faint (report->scene))
    return sc_advice_get_faint_remedy (report);
  if (!report->compressed || report->dense.residual > report->residual / 2)
    return _ ("Use more points per wavelength.");
  if (report->placement == SC_PLACEMENT_VISIBILITY_NAIVE)
    return _ ("Naive visibility forgets that obstacles are sources too; choose another placement.");
  if (report->placement == SC_PLACEMENT_VISIBILITY)
    return _ ("Widen T, or place the windows by correlations.");
  return isnan (report->dense.residual) ? _ ("Lower ξ, widen T, or use more points per wavelength.")
                                        : _ ("Lower ξ, or widen T.");
}

void
sc_report_judge (ScReport *report, const ScMesh *mesh) {
  char *coarse = sc_report_dup_mesh_warning (mesh);
  if (coarse != NULL)
    g_ptr_array_add (report->warnings, coarse);
  sc_advice_add_resonance (report);

  g_autofree char *residual = sc_text_from_fraction (report->residual);
  gboolean plain = report->scene->settings.preconditioner == SC_PRECONDITIONER_NONE;
  if (!report->converged)
    report->doubt = g_strdup_printf (
        _ ("GMRES did not converge in %.0f iterations, so this is not a solution. %s"),
        report->iterations, plain ? _ ("Use the band preconditioner.") : get_remedy (report));
  else if (!(report->residual < SC_REPORT_LARGE_RESIDUAL))
    report->doubt = g_strdup_printf (_ ("The field misses the boundary condition by %s. %s"),
                                     residual, get_remedy (report));
  if (report->doubt != NULL)
    g_ptr_array_add (report->warnings, g_strdup (report->doubt));
}
