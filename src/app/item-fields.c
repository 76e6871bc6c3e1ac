#include "app/item-fields.h"

#include "app/edits.h"
#include "base/text.h"
#include "scene/plane.h"

#define LARGEST_ANGLE 1e9

static const struct {
  const char *label, *help;
  double smallest, largest; /* in magnitude, apart from 0 */
  gboolean positive;
} numbers[SC_N_NUMBERS] = {
  { N_ ("x"), N_ ("The x of its centre"), 0, SC_LARGEST_LENGTH, FALSE },
  { N_ ("y"), N_ ("The y of its centre; y points up"), 0, SC_LARGEST_LENGTH, FALSE },
  { N_ ("Radius"), N_ ("The radius, or half an ellipse’s first axis"), 0, SC_LARGEST_LENGTH, TRUE },
  { N_ ("Second radius"), N_ ("Half the ellipse’s second axis"), 0, SC_LARGEST_LENGTH, TRUE },
  { N_ ("Rotation, °"), N_ ("The angle of the first axis, counter-clockwise from +x"), 0,
    LARGEST_ANGLE, FALSE },
  { N_ ("Size"), N_ ("The longer side of the box round it"), 0, SC_LARGEST_LENGTH, TRUE },
  { N_ ("Turn by, °"), N_ ("Turns it counter-clockwise about its centre"), 0, LARGEST_ANGLE,
    FALSE },
  { N_ ("Point’s x"), N_ ("The x of the selected control point"), 0, SC_LARGEST_LENGTH, FALSE },
  { N_ ("Point’s y"), N_ ("The y of the selected control point"), 0, SC_LARGEST_LENGTH, FALSE },
  { N_ ("Direction, °"), N_ ("The way the wave travels, counter-clockwise from +x"), 0,
    LARGEST_ANGLE, FALSE },
  { N_ ("Waist"),
    N_ ("Half the beam’s width where it is narrowest, out to 1/e of its amplitude. A narrower "
        "waist spreads faster."),
    SC_SMALLEST_LENGTH, SC_LARGEST_LENGTH, TRUE },
  { N_ ("Amplitude"), N_ ("The factor on this wave; 0 switches it off"), 1 / SC_LARGEST_AMPLITUDE,
    SC_LARGEST_AMPLITUDE, FALSE },
  { N_ ("Phase, °"), N_ ("Shifts the wave’s crests against those of other waves"), 0, LARGEST_ANGLE,
    FALSE },
};

const char *
sc_item_number_get_label (ScItemNumber number) {
  return _ (numbers[number].label);
}

const char *
sc_item_number_get_help (ScItemNumber number) {
  return _ (numbers[number].help);
}

static void
get_obstacle_numbers (const ScScene *scene, ScItem item, double *values) {
  const ScCurve *curve = sc_scene_get_obstacle (scene, item.index);
  gboolean conic = curve->shape <= SC_SHAPE_ELLIPSE;
  ScPoint centre = sc_curve_get_centre (curve);
  double noise = 1e-12 * curve->perimeter;
  values[SC_NUMBER_X] = fabs (centre.x) < noise ? 0 : centre.x;
  values[SC_NUMBER_Y] = fabs (centre.y) < noise ? 0 : centre.y;
  if (conic)
    values[SC_NUMBER_RADIUS] = curve->radii.x;
  if (curve->shape == SC_SHAPE_ELLIPSE) {
    values[SC_NUMBER_SECOND_RADIUS] = curve->radii.y;
    values[SC_NUMBER_ROTATION] = curve->rotation_deg;
  }
  if (conic)
    return;
  values[SC_NUMBER_SIZE] = sc_box_get_size (curve->bounds);
  values[SC_NUMBER_TURN] = 0;
  ScControl control;
  if (sc_item_get_control (scene, item, &control)) {
    values[SC_NUMBER_POINT_X] = control.position.x;
    values[SC_NUMBER_POINT_Y] = control.position.y;
  }
}

void
sc_item_get_numbers (const ScScene *scene, ScItem item, double values[SC_N_NUMBERS]) {
  for (int number = 0; number < SC_N_NUMBERS; number++)
    values[number] = NAN;
  const ScPoint *place = sc_item_get_place (scene, item);
  if (place != NULL) {
    values[SC_NUMBER_X] = place->x;
    values[SC_NUMBER_Y] = place->y;
  }
  if (item.kind == SC_ITEM_OBSTACLE)
    get_obstacle_numbers (scene, item, values);
  if (item.kind == SC_ITEM_WAVE) {
    const ScWave *wave = sc_scene_get_wave (scene, item.index);
    values[SC_NUMBER_DIRECTION] = sc_wave_has_direction (wave) ? wave->direction_deg : NAN;
    values[SC_NUMBER_WAIST] = wave->type == SC_WAVE_BEAM ? wave->waist : NAN;
    values[SC_NUMBER_AMPLITUDE] = wave->amplitude;
    values[SC_NUMBER_PHASE] = wave->phase_deg;
  }
}

static ScCurve *
new_curve (const ScCurve *curve, int control, const double *old, const double *new,
           ScItemNumber changed, GError **error) {
  ScPoint centre = { new[SC_NUMBER_X], new[SC_NUMBER_Y] },
          old_centre = { old[SC_NUMBER_X], old[SC_NUMBER_Y] };
  if (curve->shape == SC_SHAPE_CIRCLE)
    return sc_curve_inherit (sc_curve_new_circle (centre, new[SC_NUMBER_RADIUS], error), curve);
  if (curve->shape == SC_SHAPE_ELLIPSE) {
    ScPoint radii = { new[SC_NUMBER_RADIUS], new[SC_NUMBER_SECOND_RADIUS] };
    return sc_curve_inherit (sc_curve_new_ellipse (centre, radii, new[SC_NUMBER_ROTATION], error),
                             curve);
  }
  if (changed == SC_NUMBER_POINT_X || changed == SC_NUMBER_POINT_Y)
    return sc_curve_move_control (
        curve, control, (ScPoint){ new[SC_NUMBER_POINT_X], new[SC_NUMBER_POINT_Y] }, error);
  ScSimilarity change = { old_centre, sc_point_minus (centre, old_centre), new[SC_NUMBER_TURN],
                          new[SC_NUMBER_SIZE] / old[SC_NUMBER_SIZE] };
  return sc_curve_transform (curve, change, error);
}

static char *
dup_objection (ScItemNumber number, const char *text, double *value) {
  const char *label = sc_item_number_get_label (number);
  if (!sc_text_to_number (text, value))
    return g_strdup_printf (_ ("%s: “%s” is not a number."), label, text);
  if (numbers[number].positive && *value <= 0)
    return g_strdup_printf (_ ("%s: give a number above 0."), label);
  if (*value != 0 &&
      (fabs (*value) < numbers[number].smallest || fabs (*value) > numbers[number].largest))
    return g_strdup_printf (_ ("%s: give a number of a size from %g to %g."), label,
                            numbers[number].smallest, numbers[number].largest);
  return NULL;
}

void
sc_item_set_number (ScDocument *document, ScItemNumber number, const char *text) {
  ScItem item = sc_document_get_selection (document);
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (document));
  double old[SC_N_NUMBERS], new[SC_N_NUMBERS];
  sc_item_get_numbers (scene, item, old);
  memcpy (new, old, sizeof old);
  g_autofree char *objection = dup_objection (number, text, &new[number]);
  if (objection != NULL)
    sc_document_refuse (document, objection);
  if (objection != NULL || isnan (old[number]) || new[number] == old[number])
    return;

  if (item.kind == SC_ITEM_OBSTACLE) {
    g_autoptr (GError) error = NULL;
    ScCurve *curve = new_curve (sc_scene_get_obstacle (scene, item.index), item.control, old, new,
                                number, &error);
    sc_edit_put_obstacle (document, item.index, curve, error, FALSE);
    return;
  }
  ScPoint *place = sc_item_get_place (scene, item);
  if (place != NULL)
    *place = (ScPoint){ new[SC_NUMBER_X], new[SC_NUMBER_Y] };
  if (item.kind == SC_ITEM_WAVE) {
    ScWave *wave = sc_scene_get_wave (scene, item.index);
    wave->direction_deg = sc_wave_has_direction (wave) ? new[SC_NUMBER_DIRECTION] : 0;
    wave->waist = wave->type == SC_WAVE_BEAM ? new[SC_NUMBER_WAIST] : 0;
    wave->amplitude = new[SC_NUMBER_AMPLITUDE];
    wave->phase_deg = new[SC_NUMBER_PHASE];
  }
  sc_document_edit (document, scene);
}

const char *
sc_item_get_title (const ScScene *scene, ScItem item) {
  if (item.kind == SC_ITEM_OBSTACLE)
    return sc_shape_get_label (sc_scene_get_obstacle (scene, item.index)->shape);
  if (item.kind == SC_ITEM_PROBE)
    return _ ("Probe");
  static const char *const waves[] = { N_ ("Plane wave"), N_ ("Point source"), N_ ("Beam") };
  return _ (waves[sc_scene_get_wave (scene, item.index)->type]);
}

char *
sc_item_dup_summary (const ScScene *scene, ScItem item) {
  double values[SC_N_NUMBERS];
  sc_item_get_numbers (scene, item, values);
  GString *summary = g_string_new (NULL);
  if (item.kind == SC_ITEM_WAVE && values[SC_NUMBER_AMPLITUDE] != 1)
    g_string_append_printf (summary, "%.3g ×  ", values[SC_NUMBER_AMPLITUDE]);
  if (!isnan (values[SC_NUMBER_X]))
    /* Translators: a point. With a decimal comma, put a semicolon between the numbers. */
    g_string_append_printf (summary, _ ("(%.3g, %.3g)"), values[SC_NUMBER_X], values[SC_NUMBER_Y]);
  if (!isnan (values[SC_NUMBER_WAIST]))
    g_string_append (summary, "  ");
  if (!isnan (values[SC_NUMBER_DIRECTION]))
    g_string_append_printf (summary, "%.4g°", values[SC_NUMBER_DIRECTION]);
  g_string_replace (summary, "-", "−", 0);
  return g_string_free (summary, FALSE);
}
