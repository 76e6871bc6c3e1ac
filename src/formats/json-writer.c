/* json-glib's generator gives each number its own line and 17 digits, so the layout is ours. */
#include "formats/json-writer.h"

#include "base/text.h"
#include "formats/json-reader.h"

#define LINE_WIDTH 100
#define INDENT 2
#define ONE_LINE (-1) /* as a depth */

static void append_node (GString *text, JsonNode *node, int depth);

static void
append_string (GString *text, const char *string) {
  g_autofree char *valid = g_utf8_make_valid (string, -1);
  g_string_append_c (text, '"');
  for (const char *c = valid; *c != '\0'; c++)
    if (*c == '"' || *c == '\\')
      g_string_append_printf (text, "\\%c", *c);
    else if (*c == '\n')
      g_string_append (text, "\\n");
    else if ((guchar) *c < ' ')
      g_string_append_printf (text, "\\u%04x", (guint) *c);
    else
      g_string_append_c (text, *c);
  g_string_append_c (text, '"');
}

static void
append_number (GString *text, double number) {
  if (isinf (number)) {
    g_string_append (text, number > 0 ? "1e999" : "-1e999");
    return;
  }
  g_autofree char *digits = sc_text_from_number (number + 0.0);
  g_string_append (text, digits);
}

static void
append_value (GString *text, JsonNode *node) {
  GType type = JSON_NODE_HOLDS_NULL (node) ? G_TYPE_NONE : json_node_get_value_type (node);
  if (type == G_TYPE_STRING)
    append_string (text, json_node_get_string (node));
  else if (type == G_TYPE_INT64)
    g_string_append_printf (text, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (type == G_TYPE_DOUBLE)
    append_number (text, json_node_get_double (node));
  else if (type == G_TYPE_BOOLEAN)
    g_string_append (text, json_node_get_boolean (node) ? "true" : "false");
  else
    g_string_append (text, "null");
}

static size_t
column_of (const GString *text) {
  size_t start = text->len;
  while (start > 0 && text->str[start - 1] != '\n')
    start--;
  return text->len - start;
}

static void
break_line (GString *text, int depth) {
  if (depth != ONE_LINE)
    g_string_append_printf (text, "\n%*s", INDENT * depth, "");
}

/* Appends the prefix and the node, if the line then leaves room for a comma. */
static gboolean
try_on_line (GString *text, const char *prefix, JsonNode *node) {
  size_t length = text->len, column = column_of (text);
  g_string_append (text, prefix);
  append_node (text, node, ONE_LINE);
  if (column + text->len - length < LINE_WIDTH)
    return TRUE;
  g_string_truncate (text, length);
  return FALSE;
}

static void
append_object (GString *text, JsonObject *object, int depth) {
  int inner = depth == ONE_LINE ? ONE_LINE : depth + 1;
  g_autoptr (GList) keys = json_object_get_members (object);
  g_string_append_c (text, '{');
  for (const GList *key = keys; key != NULL; key = key->next) {
    if (key != keys)
      g_string_append (text, depth == ONE_LINE ? ", " : ",");
    break_line (text, inner);
    append_string (text, key->data);
    g_string_append (text, ": ");
    append_node (text, json_object_get_member (object, key->data), inner);
  }
  break_line (text, depth);
  g_string_append_c (text, '}');
}

static void
append_array (GString *text, JsonArray *array, int depth) {
  int inner = depth == ONE_LINE ? ONE_LINE : depth + 1;
  g_string_append_c (text, '[');
  for (guint i = 0; i < json_array_get_length (array); i++) {
    JsonNode *element = json_array_get_element (array, i);
    if (i > 0)
      g_string_append (text, depth == ONE_LINE ? ", " : ",");
    if (i > 0 && depth != ONE_LINE && !JSON_NODE_HOLDS_OBJECT (element) &&
        try_on_line (text, " ", element))
      continue;
    break_line (text, inner);
    append_node (text, element, inner);
  }
  break_line (text, depth);
  g_string_append_c (text, ']');
}

static void
append_node (GString *text, JsonNode *node, int depth) {
  if (!JSON_NODE_HOLDS_OBJECT (node) && !JSON_NODE_HOLDS_ARRAY (node))
    append_value (text, node);
  else if (depth > 0 && try_on_line (text, "", node))
    return;
  else if (JSON_NODE_HOLDS_OBJECT (node))
    append_object (text, json_node_get_object (node), depth);
  else
    append_array (text, json_node_get_array (node), depth);
}

char *
sc_json_format (JsonNode *node) {
  GString *text = g_string_new (NULL);
  append_node (text, node, 0);
  return g_string_free (text, FALSE);
}

static void
copy_members (JsonObject *from, const char *const *except, JsonObject *to) {
  g_autoptr (GList) keys = json_object_get_members (from);
  for (const GList *key = keys; key != NULL; key = key->next)
    if (!g_strv_contains (except, key->data) && !json_object_has_member (to, key->data))
      json_object_set_member (to, key->data, json_object_dup_member (from, key->data));
}

char *
sc_json_dup_other_members (JsonObject *object, const char *const *keys) {
  g_autoptr (JsonObject) others = json_object_new ();
  copy_members (object, keys, others);
  if (json_object_get_size (others) == 0)
    return NULL;
  GString *text = g_string_new (NULL);
  append_object (text, others, ONE_LINE);
  return g_string_free (text, FALSE);
}

void
sc_json_add_other_members (JsonObject *object, const char *text) {
  g_autoptr (JsonNode) others = text != NULL ? sc_json_parse (text, NULL) : NULL;
  if (others != NULL)
    copy_members (json_node_get_object (others), (const char *const[]){ NULL }, object);
}
