#include "plot/scene-layer.h"

#include "plot/wave-marker.h"
#include "scene/plane.h"

#define ROOM 0.22        /* of the longer side */
#define SOURCE_REACH 2.0 /* longer sides: a source further off would shrink the obstacles */
#define HATCH_STEP 7.0   /* pixels */
#define MOST_PROBE_LABELS 16
#define FAR_PIXEL 1e6 /* cairo's fixed-point coordinates overflow beyond */

static ScBox
grow (ScBox box, double margin) {
  return sc_chord_get_bounds (box.min, box.max, margin);
}

double
sc_scene_layer_get_wavenumber_unit (const ScScene *scene) {
  double perimeter = sc_scene_get_perimeter (scene);
  return perimeter > 0 ? pow (10, -trunc (log10 (perimeter / 3))) : 1;
}

ScBox
sc_scene_layer_get_extent (const ScScene *scene) {
  ScBox box = SC_BOX_EMPTY;
  for (guint o = 0; o < scene->obstacles->len; o++)
    box = sc_box_union (box, sc_scene_get_obstacle (scene, o)->bounds);
  if (scene->obstacles->len == 0)
    box = sc_box_around ((ScPoint){ 0, 0 }, 1);
  ScBox reach = grow (box, SOURCE_REACH * sc_box_get_size (box));
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    if (sc_wave_has_position (wave) && sc_box_meets (reach, sc_box_around (wave->position, 0)))
      box = sc_box_union (box, sc_box_around (wave->position, 0));
  }
  return grow (box, ROOM * sc_box_get_size (box));
}

ScPoint
sc_scene_layer_to_pixel (const ScFrame *frame, ScPoint point) {
  ScPoint pixel = sc_frame_to_pixel (frame, point);
  return (ScPoint){ CLAMP (pixel.x, -FAR_PIXEL, FAR_PIXEL),
                    CLAMP (pixel.y, -FAR_PIXEL, FAR_PIXEL) };
}

void
sc_scene_layer_trace (ScCanvas *canvas, const ScFrame *frame, const ScCurve *curve) {
  cairo_new_path (canvas->cr);
  ScPoint last = { INFINITY, INFINITY };
  for (int i = 0; i < curve->outline_count; i++) {
    ScPoint pixel = sc_scene_layer_to_pixel (frame, curve->outline[i]);
    if (sc_point_distance (pixel, last) < 0.7)
      continue;
    cairo_line_to (canvas->cr, pixel.x, pixel.y);
    last = pixel;
  }
  cairo_close_path (canvas->cr);
}

/* Hatching, as engineers draw a rigid wall, inside the current path. */
static void
hatch (ScCanvas *canvas, const ScFrame *frame, const ScCurve *curve) {
  ScBox box = sc_chord_get_bounds (sc_scene_layer_to_pixel (frame, curve->bounds.min),
                                   sc_scene_layer_to_pixel (frame, curve->bounds.max), 0);
  if (!sc_box_meets (box, frame->area))
    return;
  double top = MAX (box.min.y, frame->area.min.y), bottom = MIN (box.max.y, frame->area.max.y);
  int first = (int) ((MAX (box.min.x, frame->area.min.x) + top) / HATCH_STEP);
  int last = (int) ((MIN (box.max.x, frame->area.max.x) + bottom) / HATCH_STEP);
  cairo_save (canvas->cr);
  cairo_clip (canvas->cr);
  for (int line = first; line <= last; line++) {
    cairo_move_to (canvas->cr, line * HATCH_STEP - top, top);
    cairo_line_to (canvas->cr, line * HATCH_STEP - bottom, bottom);
  }
  sc_canvas_set_colour (canvas, canvas->palette->on_obstacle, 0.3);
  sc_canvas_set_line_width (canvas, 1);
  cairo_stroke (canvas->cr);
  cairo_restore (canvas->cr);
}

static void
draw_obstacle (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene, guint index,
               gboolean hollow) {
  const ScCurve *curve = sc_scene_get_obstacle (scene, index);
  sc_scene_layer_trace (canvas, frame, curve);
  sc_canvas_set_colour (canvas, canvas->palette->obstacle, hollow ? 0 : 1);
  cairo_fill_preserve (canvas->cr);
  gboolean hard = curve->condition == SC_BOUNDARY_HARD;
  if (hard && !hollow) {
    hatch (canvas, frame, curve);
    sc_scene_layer_trace (canvas, frame, curve);
  }
  sc_canvas_stroke (canvas, 0x9a9996, (hollow ? 1.5 : 0.75) * (hard ? 2 : 1));

  double pixels_per_unit = sc_frame_get_size (frame).x / (frame->x.to - frame->x.from);
  double thickness = 2 * curve->area / curve->perimeter * pixels_per_unit;
  if (hollow || scene->obstacles->len < 2 || thickness < 0.8 * canvas->style.em)
    return;
  /* A bent shape's centroid lies outside it, so step in from the outline instead. */
  ScPoint place = curve->centroid;
  if (!sc_curve_contains (curve, place)) {
    ScCurvePoint start = sc_curve_evaluate (curve, 0.01);
    place = sc_point_along (start.position, (ScPoint){ -start.tangent.y, start.tangent.x },
                            curve->area / curve->perimeter / sc_point_length (start.tangent));
  }
  g_autofree char *number = g_strdup_printf ("%u", index + 1);
  sc_canvas_set_text (canvas, number, INFINITY);
  sc_canvas_show (canvas, sc_scene_layer_to_pixel (frame, place), SC_ANCHOR_CENTRE,
                  canvas->palette->on_obstacle);
}

/* Dark on a light halo reads on every colour of the field. */
static void
stroke_with_halo (ScCanvas *canvas, double width) {
  sc_canvas_set_colour (canvas, 0xffffff, 0.9);
  sc_canvas_set_line_width (canvas, width + 3);
  cairo_stroke_preserve (canvas->cr);
  sc_canvas_stroke (canvas, sc_palette_get (FALSE)->ink, width);
}

void
sc_scene_layer_draw (ScCanvas *canvas, const ScFrame *frame, const ScScene *scene,
                     gboolean hollow) {
  cairo_t *cr = canvas->cr;
  cairo_save (cr);
  sc_axes_clip (canvas, frame);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  for (guint o = 0; o < scene->obstacles->len; o++)
    draw_obstacle (canvas, frame, scene, o, hollow);
  for (guint w = 0; w < MIN (scene->waves->len, SC_SCENE_LAYER_MOST_MARKERS); w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    sc_wave_marker_trace (canvas, frame, wave);
    stroke_with_halo (canvas, wave->type == SC_WAVE_PLANE ? 2.5 : 2);
  }

  for (guint p = 0; p < MIN (scene->probes->len, SC_SCENE_LAYER_MOST_MARKERS); p++) {
    ScPoint pixel = sc_scene_layer_to_pixel (frame, g_array_index (scene->probes, ScPoint, p));
    cairo_move_to (cr, pixel.x - 4, pixel.y);
    cairo_rel_line_to (cr, 8, 0);
    cairo_move_to (cr, pixel.x, pixel.y - 4);
    cairo_rel_line_to (cr, 0, 8);
    stroke_with_halo (canvas, 1.5);
  }
  cairo_restore (cr);
}

void
sc_scene_layer_label_probes (ScCanvas *canvas, const ScFrame *frame, const ScReport *report) {
  ScBox taken[MOST_PROBE_LABELS];
  int count = 0;
  for (int p = 0;
       p < MIN (report->probes->length, SC_SCENE_LAYER_MOST_MARKERS) && count < MOST_PROBE_LABELS;
       p++) {
    double complex value = report->probes->values[p];
    ScPoint pixel =
        sc_scene_layer_to_pixel (frame, g_array_index (report->scene->probes, ScPoint, p));
    if (isnan (creal (value)) || !sc_frame_contains (frame, pixel))
      continue;
    g_autofree char *text =
        g_strdup_printf ("<small>%.3g ∠ %s%.0f°</small>", cabs (value), carg (value) < 0 ? "−" : "",
                         fabs (carg (value)) * 180 / G_PI);
    ScPoint size = sc_canvas_set_markup (canvas, text);
    ScPoint corner = {
      pixel.x + 10 + size.x < frame->area.max.x - 4 ? pixel.x + 10 : pixel.x - 10 - size.x,
      CLAMP (pixel.y - size.y / 2, frame->area.min.y + 3, frame->area.max.y - size.y - 3)
    };
    taken[count] = (ScBox){ corner, sc_point_along (corner, size, 1) };
    int other = 0;
    while (other < count && !sc_box_meets (taken[other], taken[count]))
      other++;
    if (other == count && corner.x > frame->area.min.x)
      sc_canvas_show_on_plate (canvas, taken[count++].min, (ScPoint){ 0, 0 }, canvas->palette->ink);
  }
}
