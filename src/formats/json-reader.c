#include "formats/json-reader.h"

#include "base/text.h"

#define MOST_WARNINGS 20

ScJson
sc_json_member (const ScJson *object, const char *key) {
  ScJson member = { .node = json_object_get_member (json_node_get_object (object->node), key) };
  if (member.node != NULL && JSON_NODE_HOLDS_NULL (member.node))
    member.node = NULL;
  g_snprintf (member.place, sizeof member.place, "%s%s%s", object->place,
              *object->place != '\0' ? "." : "", key);
  return member;
}

ScJson
sc_json_element (const ScJson *array, guint index) {
  ScJson element = { .node = json_array_get_element (json_node_get_array (array->node), index) };
  g_snprintf (element.place, sizeof element.place, "%s[%u]", array->place, index);
  return element;
}

gboolean
sc_json_fail (const ScJson *value, GError **error, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return sc_fail (error, SC_ERROR_INPUT, "%s%s%s", value->place, *value->place != '\0' ? ": " : "",
                  message);
}

static gboolean
fail_expecting (const ScJson *value, const char *wanted, GError **error) {
  return sc_json_fail (value, error,
                       value->node == NULL ? _ ("this key is missing; it takes %s.")
                                           : _ ("this must be %s."),
                       wanted);
}

static gboolean
holds (const ScJson *value, JsonNodeType type) {
  return value->node != NULL && JSON_NODE_TYPE (value->node) == type;
}

gboolean
sc_json_check_object (const ScJson *value, GError **error) {
  return holds (value, JSON_NODE_OBJECT) || fail_expecting (value, _ ("an object, in { }"), error);
}

gboolean
sc_json_read_length (const ScJson *value, guint most, guint *length, GError **error) {
  if (!holds (value, JSON_NODE_ARRAY))
    return fail_expecting (value, _ ("a list, in [ ]"), error);
  *length = json_array_get_length (json_node_get_array (value->node));
  return *length <= most ||
         sc_json_fail (value, error, _ ("the list has %u items, and the limit is %u."), *length,
                       most);
}

gboolean
sc_json_read_string (const ScJson *value, const char **text, GError **error) {
  if (!holds (value, JSON_NODE_VALUE) || json_node_get_value_type (value->node) != G_TYPE_STRING)
    return fail_expecting (value, _ ("text, in double quotes"), error);
  *text = json_node_get_string (value->node);
  return g_utf8_validate (*text, -1, NULL) || fail_expecting (value, _ ("valid Unicode"), error);
}

gboolean
sc_json_read_number (const ScJson *value, double largest, double *number, GError **error) {
  GType type =
      holds (value, JSON_NODE_VALUE) ? json_node_get_value_type (value->node) : G_TYPE_NONE;
  if (type != G_TYPE_DOUBLE && type != G_TYPE_INT64)
    return fail_expecting (
        value, type == G_TYPE_STRING ? _ ("a number, without quotes") : _ ("a number"), error);
  *number = json_node_get_double (value->node);
  if (isinf (*number))
    return sc_json_fail (value, error, _ ("this number is too large."));
  return fabs (*number) <= largest ||
         sc_json_fail (value, error, _ ("%g is too large; the limit is %g."), *number, largest);
}

gboolean
sc_json_read_point (const ScJson *value, double largest, ScPoint *point, GError **error) {
  if (!holds (value, JSON_NODE_ARRAY) ||
      json_array_get_length (json_node_get_array (value->node)) != 2)
    return fail_expecting (value, _ ("two numbers, such as [0.5, 1]"), error);
  ScJson x = sc_json_element (value, 0), y = sc_json_element (value, 1);
  return sc_json_read_number (&x, largest, &point->x, error) &&
         sc_json_read_number (&y, largest, &point->y, error);
}

gboolean
sc_json_read_name (const ScJson *value, const char *const *names, int *index, GError **error) {
  g_autofree char *list = g_strjoinv (", ", (char **) names);
  const char *text = NULL;
  if (!sc_json_read_string (value, &text, NULL)) {
    g_autofree char *wanted = g_strdup_printf (_ ("one of %s"), list);
    return fail_expecting (value, wanted, error);
  }
  g_autofree char *word = g_strstrip (g_strdup (text));
  for (*index = 0; names[*index] != NULL; ++*index)
    if (g_ascii_strcasecmp (names[*index], word) == 0)
      return TRUE;
  g_autofree char *hint = sc_text_suggest (word, names);
  return sc_json_fail (value, error, _ ("“%s” is not available; choose from %s.%s"), text, list,
                       hint);
}

void
sc_json_warn_of_unknown_keys (const ScJson *object, const char *const *keys, GPtrArray *warnings) {
  g_autoptr (GList) members = json_object_get_members (json_node_get_object (object->node));
  for (const GList *member = members; member != NULL && warnings->len < MOST_WARNINGS;
       member = member->next) {
    if (g_strv_contains (keys, member->data))
      continue;
    g_autofree char *place = g_utf8_make_valid (sc_json_member (object, member->data).place, -1);
    for (char *c = place; *c != '\0'; c++)
      *c = g_ascii_iscntrl (*c) ? '?' : *c;
    g_autofree char *hint = sc_text_suggest (member->data, keys);
    g_ptr_array_add (warnings,
                     g_strdup_printf (_ ("The unknown key “%s” was ignored.%s"), place, hint));
  }
}
