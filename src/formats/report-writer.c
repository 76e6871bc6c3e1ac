#include "formats/report-writer.h"

#include "base/text.h"
#include "study/sweep.h"

#include <json-glib/json-glib.h>

static JsonNode *
new_number (double value) {
  JsonNode *node = json_node_alloc ();
  return isfinite (value) ? json_node_init_double (node, value) : json_node_init_null (node);
}

static void
set_number (JsonObject *object, const char *key, double value) {
  json_object_set_member (object, key, new_number (value));
}

static JsonNode *
new_pair (double first, double second) {
  if (!isfinite (first) || !isfinite (second))
    return json_node_new (JSON_NODE_NULL);
  g_autoptr (JsonArray) pair = json_array_new ();
  json_array_add_double_element (pair, first);
  json_array_add_double_element (pair, second);
  return json_node_init_array (json_node_alloc (), pair);
}

static void
set_backscatter (JsonObject *object, double complex value) {
  json_object_set_member (object, "backscatter", new_pair (creal (value), cimag (value)));
}

static void
set_vector (JsonObject *object, const char *key, const ScVector *vector) {
  JsonArray *array = json_array_new ();
  for (int i = 0; i < vector->length; i++)
    json_array_add_element (array, new_pair (creal (vector->values[i]), cimag (vector->values[i])));
  json_object_set_array_member (object, key, array);
}

static void
set_warnings (JsonObject *object, const GPtrArray *warnings) {
  JsonArray *array = json_array_new ();
  for (guint i = 0; i < warnings->len; i++)
    json_array_add_string_element (array, warnings->pdata[i]);
  json_object_set_array_member (object, "warnings", array);
}

static void
set_condition (JsonObject *object, const ScReport *report, ScCondition condition) {
  if (report->scene->settings.condition) {
    set_number (object, "condition", condition.value);
    json_object_set_boolean_member (object, "condition_estimated", condition.estimated);
  }
}

static void
set_comparison (JsonObject *object, const ScReport *report) {
  set_number (object, "density_error", report->density_error);
  set_number (object, "forward_error", report->forward_error);
  JsonObject *dense = json_object_new ();
  set_number (dense, "residual", report->dense.residual);
  set_number (dense, "interior_field", report->dense.interior_field);
  if (!isnan (report->dense.iterations))
    json_object_set_int_member (dense, "iterations", (gint64) report->dense.iterations);
  set_condition (dense, report, report->dense.condition);
  set_backscatter (dense, report->dense.backscatter);
  json_object_set_object_member (object, "dense", dense);
}

/* Takes the text. */
static void
set_text (JsonObject *object, const char *key, char *text) {
  json_object_set_string_member (object, key, text);
  g_free (text);
}

static void
set_problem (JsonObject *object, const ScScene *scene) {
  guint hard = sc_scene_count_condition (scene, SC_BOUNDARY_HARD);
  const char *boundary = hard == scene->obstacles->len ? "hard" : "mixed";
  json_object_set_string_member (object, "boundary", hard > 0 ? boundary : "soft");
  set_text (object, "formulation",
            sc_setting_format (sc_setting_find ("formulation"), scene->settings.formulation));
  json_object_set_int_member (object, "degree", sc_scene_get_degree (scene));
}

/* The format comes last, so that a row which has it is whole. */
static void
set_origin (JsonObject *object, const ScReport *report, const ScOrigin *origin) {
  json_object_set_string_member (object, "swept", origin->swept);
  json_object_set_int_member (object, "point", origin->point);
  json_object_set_int_member (object, "points", origin->points);
  json_object_set_string_member (object, "scene", origin->name);
  json_object_set_string_member (object, "scene_digest", origin->digest);
  set_text (object, "settings", sc_origin_dup_settings (origin->scene, report->scene));
  json_object_set_int_member (object, "format", SC_RESULT_FORMAT);
}

static JsonObject *
new_report_object (const ScReport *report, const ScOrigin *origin) {
  const ScSettings *settings = &report->scene->settings;
  JsonObject *object = json_object_new ();
  set_number (object, "k", settings->k);
  set_number (object, "k1", report->k1);
  set_number (object, "xi", report->xi);
  set_number (object, "T", report->T);
  set_number (object, "direction", sc_sweep_get_value (report->scene, SC_SWEEP_DIRECTION));
  set_text (object, "placement",
            sc_setting_format (sc_setting_find ("placement"), report->placement));
  json_object_set_string_member (object, "storage", sc_report_get_storage (report));
  json_object_set_int_member (object, "unknowns", (gint64) report->unknowns);
  set_number (object, "nonzero_fraction", report->nonzero_fraction);
  json_object_set_int_member (object, "stored_bytes", (gint64) report->stored_bytes);
  json_object_set_int_member (object, "iterations", (gint64) report->iterations);
  json_object_set_boolean_member (object, "converged", report->converged);
  set_number (object, "residual", report->residual);
  set_number (object, "interior_field", report->interior_field);
  set_condition (object, report, report->condition);
  if (settings->compare)
    set_comparison (object, report);
  set_vector (object, "probes", report->probes);
  if (settings->far_field > 0)
    set_vector (object, "far_field", report->far_field);
  set_backscatter (object, report->backscatter);
  json_object_set_string_member (object, "kernel", report->kernel);

  JsonObject *seconds = json_object_new ();
  for (int phase = 0; phase < SC_PHASE_FIELD; phase++)
    set_number (seconds, sc_phase_get_key (phase), round (1e6 * report->seconds[phase]) / 1e6);
  set_number (seconds, "total", round (1e6 * report->total_seconds) / 1e6);
  json_object_set_object_member (object, "seconds", seconds);
  set_problem (object, report->scene);
  if (origin != NULL)
    set_origin (object, report, origin);
  set_warnings (object, report->warnings);
  return object;
}

static char *
to_text (JsonObject *object) {
  g_autoptr (JsonNode) root = json_node_init_object (json_node_alloc (), object);
  return json_to_string (root, FALSE);
}

char *
sc_report_to_json_row (const ScReport *report, const ScOrigin *origin) {
  g_autoptr (JsonObject) object = new_report_object (report, origin);
  return to_text (object);
}

char *
sc_report_to_json (const ScReport *report) {
  return sc_report_to_json_row (report, NULL);
}

char *
sc_check_to_json (const ScScene *scene, double unknowns, const GPtrArray *warnings) {
  JsonArray *obstacles = json_array_new ();
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    JsonObject *obstacle = json_object_new ();
    set_number (obstacle, "area", curve->area);
    set_number (obstacle, "perimeter", curve->perimeter);
    json_object_set_member (obstacle, "centroid", new_pair (curve->centroid.x, curve->centroid.y));
    json_array_add_object_element (obstacles, obstacle);
  }
  g_autoptr (JsonObject) object = json_object_new ();
  json_object_set_array_member (object, "obstacles", obstacles);
  json_object_set_int_member (object, "unknowns", (gint64) unknowns);
  set_warnings (object, warnings);
  return to_text (object);
}

typedef struct {
  GString *line;
  gboolean header;
  const char *prefix;
} Table;

/* Quoted as in RFC 4180. A leading apostrophe keeps a spreadsheet from running text as a formula.
 */
static char *
quote_text (const char *text) {
  GString *cell = g_string_new (text);
  if (*text != '\0' && strchr ("=+-@\t\r", *text) != NULL)
    g_string_prepend_c (cell, '\'');
  if (strpbrk (cell->str, "\",;\r\n") != NULL) {
    g_string_replace (cell, "\"", "\"\"", 0);
    g_string_append_c (g_string_prepend_c (cell, '"'), '"');
  }
  return g_string_free (cell, FALSE);
}

static char *
format_cell (JsonNode *node) {
  if (JSON_NODE_HOLDS_ARRAY (node)) {
    JsonArray *array = json_node_get_array (node);
    g_autoptr (GString) joined = g_string_new (NULL);
    for (guint i = 0; i < json_array_get_length (array); i++)
      g_string_append_printf (joined, "%s%s", i > 0 ? " " : "",
                              json_array_get_string_element (array, i));
    return quote_text (g_strdelimit (joined->str, "\r\n", ' '));
  }
  if (!JSON_NODE_HOLDS_VALUE (node))
    return g_strdup ("");
  if (json_node_get_value_type (node) == G_TYPE_STRING)
    return quote_text (json_node_get_string (node));
  if (json_node_get_value_type (node) == G_TYPE_BOOLEAN)
    return g_strdup (json_node_get_boolean (node) ? "true" : "false");
  return sc_text_from_number (json_node_get_double (node));
}

static void
add_cell (Table *table, const char *name, JsonNode *node) {
  g_autofree char *cell =
      table->header ? g_strconcat (table->prefix, name, NULL) : format_cell (node);
  g_string_append_printf (table->line, "%s,", cell);
}

static void
add_pair (Table *table, const char *stem, JsonNode *pair) {
  for (guint part = 0; part < 2; part++) {
    g_autofree char *name = g_strconcat (stem, part == 0 ? ".re" : ".im", NULL);
    add_cell (table, name,
              JSON_NODE_HOLDS_NULL (pair)
                  ? pair
                  : json_array_get_element (json_node_get_array (pair), part));
  }
}

static void
add_member (JsonObject *object, const char *key, JsonNode *node, gpointer data) {
  Table *table = data;
  if (JSON_NODE_HOLDS_OBJECT (node)) {
    g_autofree char *prefix = g_strconcat (key, ".", NULL);
    json_object_foreach_member (json_node_get_object (node), add_member,
                                &(Table){ table->line, table->header, prefix });
  } else if (g_str_equal (key, "backscatter")) {
    add_pair (table, key, node);
  } else if (JSON_NODE_HOLDS_ARRAY (node) && !g_str_equal (key, "warnings")) {
    JsonArray *array = json_node_get_array (node);
    for (guint i = 0; i < json_array_get_length (array); i++) {
      g_autofree char *stem = g_strdup_printf ("%s.%u", key, i);
      add_pair (table, stem, json_array_get_element (array, i));
    }
  } else {
    add_cell (table, key, node);
  }
}

static char *
flatten (JsonObject *object, gboolean header) {
  Table table = { g_string_new (NULL), header, "" };
  json_object_foreach_member (object, add_member, &table);
  return g_string_free (g_string_truncate (table.line, table.line->len - 1), FALSE);
}

static char *
to_csv (const ScReport *report, const ScOrigin *origin, gboolean header) {
  g_autoptr (JsonObject) object = new_report_object (report, origin);
  return flatten (object, header);
}

char *
sc_report_to_csv_header (const ScReport *report, const ScOrigin *origin) {
  return to_csv (report, origin, TRUE);
}

char *
sc_report_to_csv_row (const ScReport *report, const ScOrigin *origin) {
  return to_csv (report, origin, FALSE);
}

/* The members that `layout` has, with null for those that `object` lacks. It may be NULL. */
static JsonObject *
new_like (JsonObject *layout, JsonObject *object) {
  JsonObject *like = json_object_new ();
  g_autoptr (GList) keys = json_object_get_members (layout);
  for (const GList *key = keys; key != NULL; key = key->next) {
    JsonNode *model = json_object_get_member (layout, key->data);
    JsonNode *node = object != NULL ? json_object_get_member (object, key->data) : NULL;
    if (JSON_NODE_HOLDS_OBJECT (model))
      json_object_set_object_member (like, key->data,
                                     new_like (json_node_get_object (model),
                                               node != NULL ? json_node_get_object (node) : NULL));
    else
      json_object_set_member (
          like, key->data, node != NULL ? json_node_copy (node) : json_node_new (JSON_NODE_NULL));
  }
  return like;
}

char *
sc_reports_to_csv (const GPtrArray *reports, ScOrigin origin) {
  const ScReport *fullest = NULL;
  for (guint i = 0; i < reports->len; i++) {
    const ScReport *report = reports->pdata[i];
    if (report != NULL && (fullest == NULL || report->scene->settings.compare))
      fullest = report;
  }
  if (fullest == NULL)
    return NULL;
  g_autoptr (JsonObject) layout = new_report_object (fullest, &origin);
  GString *text = g_string_new (NULL);
  g_autofree char *header = flatten (layout, TRUE);
  g_string_append_printf (text, "%s\n", header);
  for (origin.point = 1; origin.point <= reports->len; origin.point++) {
    if (reports->pdata[origin.point - 1] == NULL)
      continue;
    g_autoptr (JsonObject) object = new_report_object (reports->pdata[origin.point - 1], &origin);
    g_autoptr (JsonObject) like = new_like (layout, object);
    g_autofree char *row = flatten (like, FALSE);
    g_string_append_printf (text, "%s\n", row);
  }
  return g_string_free (text, FALSE);
}
