/* Views, charts, controls and claims. */
#include "lesson/readers.h"

#include "base/text.h"
#include "study/sweep.h"

/* In the order of their enumerations. */
#define KINDS                                                                                      \
  "field outline matrix sparsity correlation row terms row-spiral detour density far-field "       \
  "singular-values integrand spiral"
#define MARKS "none point windows rays path"
#define PARTS "total scattered incident"
#define SHOWS "real magnitude decibels phase"
#define LINES "solid dashed dotted"
#define FLAG "no yes"
#define SCALES "linear log"

const xmlNode *
sc_find_text (ScReader *reader, const xmlNode *node, const char *name, gboolean required) {
  const xmlNode *child = sc_xml_find (reader, node, name, required);
  if (child != NULL)
    sc_xml_check (reader, child, "", NULL);
  return child;
}

static ScExpression *
read_expression (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  g_autofree char *source = sc_xml_dup_attribute (reader, node, "value", TRUE);
  GError *error = NULL;
  ScExpression *expression = source != NULL ? sc_expression_parse (source, setup, &error) : NULL;
  sc_xml_take_error (reader, node, &error);
  return expression;
}

static char *
dup_variable (ScReader *reader, const xmlNode *node, const char *key) {
  char *name = sc_xml_dup_attribute (reader, node, key, TRUE);
  if (name != NULL && !sc_setup_is_number (name))
    sc_xml_fail (reader, node, _ ("“%s” is not a number that can be set, such as k, xi or row."),
                 name);
  return name;
}

static void
check_value (ScReader *reader, const xmlNode *node, const ScSetup *setup, const char *name,
             double value) {
  GError *error = NULL;
  if (reader->error == NULL)
    sc_unref (sc_setup_change_number (setup, name, value, &error));
  sc_xml_take_error (reader, node, &error);
}

static ScRange
read_range (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  ScRange range = { dup_variable (reader, node, "over"), NULL };
  g_autofree char *text = sc_xml_dup_attribute (reader, node, "values", TRUE);
  if (text == NULL || range.name == NULL)
    return range;
  /* A variable that no sweep has is read as a direction, which takes any number. */
  ScSweepAxis axis = 0;
  while (axis < SC_N_SWEEP_AXES && !g_str_equal (range.name, sc_sweep_axis_get_name (axis)))
    axis++;
  g_autoptr (GError) error = NULL;
  range.values =
      sc_sweep_parse_values (axis < SC_N_SWEEP_AXES ? axis : SC_SWEEP_DIRECTION, text, &error);
  if (range.values == NULL) {
    const char *cause = strchr (error->message, ':');
    sc_xml_fail (reader, node, "%s:%s", range.name, cause != NULL ? cause + 1 : error->message);
    return range;
  }
  if (range.values->len > SC_LESSON_MOST_VALUES)
    sc_xml_fail (reader, node, _ ("those are %u values, and the limit is %d."), range.values->len,
                 SC_LESSON_MOST_VALUES);
  for (guint i = 0; reader->error == NULL && i < range.values->len; i++)
    check_value (reader, node, setup, range.name, g_array_index (range.values, double, i));
  return range;
}

static ScBox
read_extent (ScReader *reader, const xmlNode *node) {
  g_autofree char *text = sc_xml_dup_attribute (reader, node, "extent", FALSE);
  if (text == NULL)
    return SC_BOX_EMPTY;
  g_auto (GStrv) words = g_regex_split_simple (",?\\s+", text, 0, 0);
  double ends[4] = { 0 };
  gboolean valid = g_strv_length (words) == G_N_ELEMENTS (ends);
  for (size_t i = 0; valid && i < G_N_ELEMENTS (ends); i++)
    valid = sc_text_to_number (words[i], &ends[i]) && fabs (ends[i]) <= SC_LARGEST_LENGTH;
  if (!valid || !(MIN (ends[1] - ends[0], ends[3] - ends[2]) >= SC_SMALLEST_LENGTH))
    sc_xml_fail (reader, node,
                 _ ("extent takes left, right, bottom and top, as in \"-2 2 -1 1\"."));
  return (ScBox){ { ends[0], ends[2] }, { ends[1], ends[3] } };
}

static void
read_view (ScReader *reader, const xmlNode *node, ScExhibit *exhibit) {
  sc_xml_check (reader, node, "kind with wide marks extent part show inside range", NULL);
  g_free (sc_xml_dup_attribute (reader, node, "kind", TRUE));
  exhibit->kind = sc_xml_read_name (reader, node, "kind", KINDS);
  exhibit->title = sc_xml_dup_text (reader, node);
  exhibit->marks = sc_xml_read_name (reader, node, "marks", MARKS);
  exhibit->extent = read_extent (reader, node);
  exhibit->part = sc_xml_read_name (reader, node, "part", PARTS);
  exhibit->look.show = sc_xml_read_name (reader, node, "show", SHOWS);
  exhibit->look.inside = sc_xml_read_name (reader, node, "inside", FLAG);
  exhibit->look.range = sc_xml_read_number (reader, node, "range", 0);
  if (exhibit->look.range < 0)
    sc_xml_fail (reader, node, _ ("range must be positive."));
}

static char *
dup_axis (ScReader *reader, const xmlNode *chart, const char *name, gboolean *log) {
  const xmlNode *node = sc_xml_find (reader, chart, name, TRUE);
  if (node == NULL)
    return NULL;
  sc_xml_check (reader, node, "scale", NULL);
  *log = sc_xml_read_name (reader, node, "scale", SCALES);
  return sc_xml_dup_text (reader, node);
}

static void
read_chart (ScReader *reader, const xmlNode *node, const ScSetup *setup, ScExhibit *exhibit) {
  sc_xml_check (reader, node, "over values with wide", "title x-axis y-axis curve");
  sc_xml_check_count (reader, node, "curve", 1, SC_LESSON_MOST_ITEMS);
  exhibit->title = sc_xml_dup_text (reader, sc_find_text (reader, node, "title", TRUE));
  exhibit->range = read_range (reader, node, setup);
  exhibit->x_label = dup_axis (reader, node, "x-axis", &exhibit->x_log);
  exhibit->y_label = dup_axis (reader, node, "y-axis", &exhibit->y_log);
  sc_xml_for_each (reader, child, node, "curve") {
    sc_xml_check (reader, child, "value line", NULL);
    ScChartCurve curve = { .label = sc_xml_dup_text (reader, child) };
    curve.expression = read_expression (reader, child, setup);
    curve.line = sc_xml_read_name (reader, child, "line", LINES);
    g_array_append_val (exhibit->curves, curve);
  }
}

ScExhibit *
sc_read_exhibit (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  ScExhibit *exhibit = sc_exhibit_new (SC_EXHIBIT_CHART);
  g_autoptr (ScSetup) own = sc_ref (setup);
  exhibit->changes = sc_xml_dup_changes (reader, node, "with", &own);
  exhibit->wide = sc_xml_read_name (reader, node, "wide", FLAG);
  if (sc_xml_is (node, "chart"))
    read_chart (reader, node, own, exhibit);
  else
    read_view (reader, node, exhibit);
  return exhibit;
}

static void
clear_option (gpointer data) {
  ScOption *option = data;
  sc_unref (option->label);
  g_free (option->changes);
}

ScOption *
sc_read_option (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  ScOption *option = sc_shared_new (sizeof (ScOption), clear_option);
  gboolean is_answer = sc_xml_is (node, "answer");
  g_autoptr (ScSetup) tried = sc_ref (setup);
  sc_xml_check (reader, node, is_answer ? "right" : "set", NULL);
  g_free (sc_xml_dup_attribute (reader, node, "set", !is_answer));
  option->label = sc_xml_read_prose (reader, node, NULL);
  option->right = sc_xml_read_name (reader, node, "right", FLAG);
  option->changes = sc_xml_dup_changes (reader, node, "set", &tried);
  return option;
}

static void
read_slider (ScReader *reader, const xmlNode *node, const ScSetup *setup, ScKnob *control) {
  sc_xml_check (reader, node, "name from to scale", NULL);
  control->label = sc_xml_read_prose (reader, node, NULL);
  control->name = dup_variable (reader, node, "name");
  control->from = sc_xml_read_number (reader, node, "from", NAN);
  control->to = sc_xml_read_number (reader, node, "to", NAN);
  control->log = sc_xml_read_name (reader, node, "scale", SCALES);
  check_value (reader, node, setup, control->name, control->from);
  check_value (reader, node, setup, control->name, control->to);
  if (!(control->from < control->to))
    sc_xml_fail (reader, node, _ ("“from” must be less than “to”."));
  if (control->log && control->from <= 0)
    sc_xml_fail (reader, node, _ ("a log scale must start above 0."));
}

static void
clear_control (gpointer data) {
  ScKnob *control = data;
  sc_unref (control->label);
  g_free (control->name);
  g_ptr_array_unref (control->options);
}

ScKnob *
sc_read_knob (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  ScKnob *control = sc_shared_new (sizeof (ScKnob), clear_control);
  control->options = g_ptr_array_new_with_free_func (sc_unref);
  if (sc_xml_is (node, "slider")) {
    read_slider (reader, node, setup, control);
    return control;
  }
  sc_xml_check (reader, node, "", "title option");
  sc_xml_check_count (reader, node, "option", 2, SC_LESSON_MOST_VIEWS);
  control->label = sc_xml_read_prose (reader, sc_find_text (reader, node, "title", TRUE), NULL);
  sc_xml_for_each (reader, child, node, "option")
      g_ptr_array_add (control->options, sc_read_option (reader, child, setup));
  return control;
}

static void
clear_claim (gpointer data) {
  ScClaim *claim = data;
  g_free (claim->source);
  g_free (claim->changes);
  sc_unref (claim->setup);
  sc_unref (claim->expression);
  g_free (claim->range.name);
  g_clear_pointer (&claim->range.values, g_array_unref);
}

ScClaim *
sc_read_claim (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  ScClaim *claim = sc_shared_new (sizeof (ScClaim), clear_claim);
  sc_xml_check (reader, node, "value above below scene with over values", "");
  const ScScene *other = sc_xml_find_scene (reader, node, NULL);
  claim->setup = other != NULL ? sc_setup_new (other) : sc_ref (setup);
  claim->line = (int) xmlGetLineNo (node);
  claim->changes = sc_xml_dup_changes (reader, node, "with", &claim->setup);
  claim->source = sc_xml_dup_attribute (reader, node, "value", TRUE);
  claim->expression = read_expression (reader, node, claim->setup);
  claim->above = sc_xml_read_number (reader, node, "above", -INFINITY);
  claim->below = sc_xml_read_number (reader, node, "below", INFINITY);
  if (xmlHasProp (node, (const xmlChar *) "over") || xmlHasProp (node, (const xmlChar *) "values"))
    claim->range = read_range (reader, node, claim->setup);
  if (isinf (claim->above) && isinf (claim->below))
    sc_xml_fail (reader, node, _ ("a claim needs “above”, “below” or both."));
  return claim;
}
