#include "lesson/exhibit.h"

#include "lesson/detour.h"
#include "lesson/overlay.h"
#include "lesson/sum-views.h"
#include "plot/analysis-views.h"
#include "plot/inspection-layer.h"
#include "plot/matrix-views.h"
#include "plot/row-view.h"
#include "plot/scene-layer.h"

#define MOST_MARKED_POINTS 16

static void
clear_curve (gpointer data) {
  ScChartCurve *curve = data;
  g_free (curve->label);
  sc_unref (curve->expression);
}

static void
clear_exhibit (gpointer data) {
  ScExhibit *exhibit = data;
  g_free (exhibit->title);
  g_free (exhibit->changes);
  g_free (exhibit->range.name);
  g_clear_pointer (&exhibit->range.values, g_array_unref);
  g_free (exhibit->x_label);
  g_free (exhibit->y_label);
  g_array_unref (exhibit->curves);
}

ScExhibit *
sc_exhibit_new (ScExhibitKind kind) {
  ScExhibit *exhibit = sc_shared_new (sizeof (ScExhibit), clear_exhibit);
  exhibit->kind = kind;
  exhibit->extent = SC_BOX_EMPTY;
  exhibit->curves = g_array_new (FALSE, FALSE, sizeof (ScChartCurve));
  g_array_set_clear_func (exhibit->curves, clear_curve);
  return exhibit;
}

/* Windows from geometry come without correlations, which then take a dense solve. */
guint
sc_exhibit_get_needs (const ScExhibit *exhibit, const ScSetup *setup) {
  gboolean correlates = exhibit->kind == SC_EXHIBIT_CORRELATION ||
                        exhibit->kind == SC_EXHIBIT_ROW || exhibit->marks == SC_MARKS_RAYS;
  guint needs = correlates && sc_placement_is_geometric (setup->scene->settings.placement)
                    ? SC_NEED_DENSE
                    : 0;
  for (guint c = 0; c < exhibit->curves->len; c++)
    needs |= sc_expression_get_needs (g_array_index (exhibit->curves, ScChartCurve, c).expression);
  return needs;
}

static gboolean
add_points (ScChart *chart, const ScRange *range, const ScExpression *expression, ScLab *lab,
            const ScSetup *setup, GError **error) {
  for (guint i = 0; i < range->values->len; i++) {
    ScPoint point = { g_array_index (range->values, double, i), NAN };
    g_autoptr (ScSetup) at = sc_setup_change_number (setup, range->name, point.x, error);
    if (at == NULL || !sc_task_check (sc_lab_get_task (lab), error) ||
        !sc_expression_evaluate (expression, lab, at, &point.y, error))
      return FALSE;
    sc_chart_add_point (chart, point, NULL, FALSE);
  }
  return TRUE;
}

/* A dotted curve is a reference: it is faint, and has no say in the scales. */
static ScView *
new_chart (const ScExhibit *exhibit, ScLab *lab, const ScSetup *setup, GError **error) {
  const ScRange *range = &exhibit->range;
  ScChart *chart = sc_chart_new ((ScChartAxis){ .label = exhibit->x_label,
                                                .log = exhibit->x_log,
                                                .doubling = exhibit->x_log && *range->name == 'k',
                                                .tight = range->values->len > MOST_MARKED_POINTS },
                                 (ScChartAxis){ .label = exhibit->y_label, .log = exhibit->y_log });
  g_autoptr (ScView) view = sc_chart_get_view (chart);
  for (guint c = 0; c < exhibit->curves->len; c++) {
    const ScChartCurve *curve = &g_array_index (exhibit->curves, ScChartCurve, c);
    gboolean guide = curve->line == SC_LINE_DOTTED;
    gboolean marked = !guide && range->values->len <= MOST_MARKED_POINTS;
    sc_chart_add_series (chart,
                         (ScSeries){ curve->label, guide ? SC_COLOUR_FAINT : (int) c, curve->line,
                                     marked ? (int) c : SC_MARKER_NONE, .guide = guide });
    if (!add_points (chart, range, curve->expression, lab, setup, error))
      return NULL;
  }
  sc_chart_set_mark (chart, sc_setup_get_number (setup, range->name));
  return g_steal_pointer (&view);
}

static ScView *
new_sum_view (const ScExhibit *exhibit, const ScSum *sum) {
  gboolean windowed = exhibit->marks == SC_MARKS_WINDOWS || exhibit->marks == SC_MARKS_RAYS;
  gboolean spiral = exhibit->kind == SC_EXHIBIT_SPIRAL || exhibit->kind == SC_EXHIBIT_ROW_SPIRAL;
  return spiral ? sc_spiral_view_new (sum, windowed) : sc_terms_view_new (sum, windowed);
}

static ScView *
new_field (const ScExhibit *exhibit, ScLab *lab, const ScResult *result, ScBox extent, ScRoom room,
           GError **error) {
  g_autoptr (ScFieldImage) image = NULL;
  if (room.size.x > 0 && room.size.y > 0) {
    ScFrame frame = sc_field_view_get_frame (extent, room.size.x, room.size.y, room.style.em);
    ScViewport viewport = sc_field_view_get_viewport (&frame, room.style.density);
    viewport.part = exhibit->part;
    image = sc_lab_picture_field (lab, result, viewport, room.quality, error);
    if (image == NULL)
      return NULL;
  }
  return sc_field_view_new_styled (extent, image, exhibit->look, result->scene, result->report);
}

static ScView *
new_plane_view (const ScExhibit *exhibit, ScLab *lab, const ScInspection *inspection,
                const ScSetup *setup, ScRoom room, GError **error) {
  const ScResult *result = inspection->result;
  ScBox extent = exhibit->extent.min.x < exhibit->extent.max.x
                     ? exhibit->extent
                     : sc_scene_layer_get_extent (result->scene);
  ScView *view = exhibit->kind == SC_EXHIBIT_FIELD
                     ? new_field (exhibit, lab, result, extent, room, error)
                     : sc_outline_view_new (result, extent);
  return view == NULL || exhibit->marks == SC_MARKS_NONE
             ? view
             : sc_marked_view_new (view, inspection, exhibit->marks, setup->markers[SC_MARKER_VIA]);
}

static void
draw_row_line (ScCanvas *canvas, const ScFrame *frame, gconstpointer inspection) {
  sc_inspection_layer_draw_row (canvas, frame, ((const ScInspection *) inspection)->row, -1);
}

static ScView *
new_matrix_view (const ScExhibit *exhibit, const ScInspection *inspection) {
  const ScResult *result = inspection->result;
  ScView *view = exhibit->kind == SC_EXHIBIT_CORRELATION
                     ? sc_correlation_view_new (result, result->scene->settings.threshold)
                 : exhibit->kind == SC_EXHIBIT_SPARSITY
                     ? sc_sparsity_view_new (result)
                     : sc_matrix_view_new (result, SC_MATRIX_REAL);
  return exhibit->marks == SC_MARKS_NONE
             ? view
             : sc_overlay_view_new (view, draw_row_line, sc_ref (inspection));
}

static ScView *
new_analysis_view (const ScResult *result, ScAnalysisKind kind, ScLab *lab, GError **error) {
  g_autoptr (ScAnalysis) analysis = sc_analysis_new (result, kind, sc_lab_get_task (lab), error);
  return analysis != NULL ? sc_analysis_view_new (analysis) : NULL;
}

static ScView *
new_solved_view (const ScExhibit *exhibit, ScLab *lab, const ScInspection *inspection,
                 const ScSetup *setup, ScRoom room, GError **error) {
  g_autoptr (ScSum) sum = sc_sum_new_row (inspection);
  switch (exhibit->kind) {
  case SC_EXHIBIT_FIELD:
  case SC_EXHIBIT_OUTLINE:
    return new_plane_view (exhibit, lab, inspection, setup, room, error);
  case SC_EXHIBIT_ROW:
    return sc_row_view_new (inspection);
  case SC_EXHIBIT_TERMS:
  case SC_EXHIBIT_ROW_SPIRAL:
    return new_sum_view (exhibit, sum);
  case SC_EXHIBIT_DETOUR:
    return sc_detour_view_new (inspection->result, setup);
  case SC_EXHIBIT_DENSITY:
    return new_analysis_view (inspection->result, SC_ANALYSIS_DENSITY, lab, error);
  case SC_EXHIBIT_FAR_FIELD:
    return new_analysis_view (inspection->result, SC_ANALYSIS_FAR_FIELD, lab, error);
  case SC_EXHIBIT_SINGULAR_VALUES:
    return new_analysis_view (inspection->result, SC_ANALYSIS_SINGULAR_VALUES, lab, error);
  default:
    return new_matrix_view (exhibit, inspection);
  }
}

static void
clear_showing (gpointer data) {
  ScShowing *showing = data;
  sc_unref (showing->view);
  sc_unref (showing->mesh);
}

ScShowing *
sc_exhibit_show (const ScExhibit *exhibit, ScLab *lab, const ScSetup *setup, ScRoom room,
                 GError **error) {
  g_autoptr (ScSetup) own = sc_setup_change (setup, exhibit->changes, error);
  if (own == NULL)
    return NULL;
  g_autoptr (ScShowing) showing = sc_shared_new (sizeof (ScShowing), clear_showing);
  if (exhibit->kind == SC_EXHIBIT_CHART) {
    showing->view = new_chart (exhibit, lab, own, error);
  } else if (exhibit->kind >= SC_EXHIBIT_INTEGRAND) {
    g_autoptr (ScSum) sum = sc_sum_new_model (own, error);
    showing->view = sum != NULL ? new_sum_view (exhibit, sum) : NULL;
  } else {
    g_autoptr (ScInspection) inspection = sc_lab_inspect (lab, own, error);
    if (inspection == NULL)
      return NULL;
    showing->mesh = sc_ref (inspection->result->mesh);
    showing->view = new_solved_view (exhibit, lab, inspection, own, room, error);
  }
  return showing->view != NULL ? g_steal_pointer (&showing) : NULL;
}

gboolean
sc_exhibit_shows_row (const ScExhibit *exhibit) {
  return exhibit->kind <= SC_EXHIBIT_CORRELATION ? exhibit->marks != SC_MARKS_NONE
                                                 : exhibit->kind <= SC_EXHIBIT_DETOUR;
}

const char *
sc_exhibit_get_handle (const ScExhibit *exhibit) {
  if (exhibit->kind == SC_EXHIBIT_CHART)
    return exhibit->range.name;
  if (exhibit->kind == SC_EXHIBIT_INTEGRAND)
    return sc_marker_get_name (SC_MARKER_CENTRE);
  if (exhibit->kind == SC_EXHIBIT_DETOUR || exhibit->marks == SC_MARKS_PATH)
    return sc_marker_get_name (SC_MARKER_VIA);
  gboolean has_position =
      exhibit->kind <= SC_EXHIBIT_CORRELATION || exhibit->kind == SC_EXHIBIT_TERMS;
  return has_position && sc_exhibit_shows_row (exhibit) ? sc_marker_get_name (SC_MARKER_ROW) : NULL;
}

static double
find_nearest_position (const ScMesh *mesh, ScPoint point) {
  double position = 0, shortest = INFINITY;
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    double s,
        distance = sc_point_distance (point, sc_curve_find_nearest (boundary->curve, point, &s));
    double t = sc_boundary_get_position (boundary, s) / boundary->count;
    position = distance < shortest ? o + t - floor (t) : position;
    shortest = MIN (shortest, distance);
  }
  return position;
}

double
sc_exhibit_locate (const ScExhibit *exhibit, const ScShowing *showing, const ScFrame *frame,
                   ScPoint pixel) {
  ScPoint value = sc_frame_to_value (frame, pixel);
  if (exhibit->kind <= SC_EXHIBIT_OUTLINE)
    return find_nearest_position (showing->mesh, value);
  return exhibit->kind <= SC_EXHIBIT_CORRELATION ? sc_position_from_index (showing->mesh, value.y)
                                                 : value.x;
}
