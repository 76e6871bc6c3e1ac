#include "formats/outline/dxf.h"

#include "base/text.h"
#include "formats/outline/readers.h"
#include "formats/text-file.h"

#define MOST_GROUPS 8000000
#define COMMENT 999
#define SNIFFED_BYTES 4096

static gboolean
holds_number (int code) {
  return (code >= 10 && code <= 99) || (code >= 210 && code <= 239);
}

static double
parse_number (const char *text) {
  char *end = NULL;
  double number = g_ascii_strtod (text, &end);
  if (end != text && *end == '\0' && isfinite (number))
    return number;
  return sc_text_to_number (text, &number) ? number : NAN; /* some programs write decimal commas */
}

/* Returns the code's text, or NULL at the end; a missing value is NULL too. */
static const char *
read_group (char **rest, int *line, ScDxfGroup *group) {
  char *code;
  do {
    code = sc_text_cut_line (rest);
    ++*line;
  } while (code != NULL && *g_strstrip (code) == '\0');
  if (code == NULL)
    return NULL;
  char *end = NULL, *value = sc_text_cut_line (rest);
  gint64 number = g_ascii_strtoll (code, &end, 10);
  *group = (ScDxfGroup){ .code = *end == '\0' && number >= 0 && number < 10000 ? (int) number : -1,
                         .line = (*line)++,
                         .text = value != NULL ? g_strstrip (value) : NULL };
  return code;
}

gboolean
sc_looks_like_dxf (const char *text) {
  g_autofree char *start = g_strndup (text, SNIFFED_BYTES);
  char *rest = start;
  int line = 0;
  ScDxfGroup group = { .code = COMMENT };
  while (group.code == COMMENT)
    if (read_group (&rest, &line, &group) == NULL)
      return line > 2;
  return group.code == 0 && group.text != NULL && sc_dxf_is (&group, "SECTION");
}

GArray *
sc_dxf_split (char *text, GError **error) {
  g_autoptr (GArray) groups = g_array_new (FALSE, FALSE, sizeof (ScDxfGroup));
  int line = 0;
  for (ScDxfGroup group; read_group (&text, &line, &group) != NULL && group.text != NULL;) {
    if (group.code < 0) {
      sc_fail (error, SC_ERROR_INPUT,
               _ ("line %d: a DXF group code is needed here. A line may be missing before it."),
               group.line);
      return NULL;
    }
    if (groups->len == MOST_GROUPS) {
      sc_fail (error, SC_ERROR_LIMIT, _ ("the file has more than the limit of %d groups."),
               MOST_GROUPS);
      return NULL;
    }
    if (sc_dxf_is (&group, "EOF"))
      break;
    group.number = holds_number (group.code) ? parse_number (group.text) : 0;
    if (group.code != COMMENT)
      g_array_append_val (groups, group);
  }
  ScDxfGroup last = { .line = line - 1, .text = "EOF" };
  g_array_append_val (groups, last);
  return g_steal_pointer (&groups);
}

gboolean
sc_dxf_is (const ScDxfGroup *record, const char *type) {
  return record->code == 0 && g_ascii_strcasecmp (record->text, type) == 0;
}

const ScDxfGroup *
sc_dxf_next (const ScDxfGroup *record) {
  do
    record++;
  while (record->code != 0);
  return record;
}

gboolean
sc_dxf_check_numbers (const ScDxfGroup *record, GError **error) {
  for (const ScDxfGroup *group = record + 1; group->code != 0; group++)
    if (isnan (group->number))
      return sc_fail (error, SC_ERROR_INPUT, _ ("line %d: group %d needs a number."),
                      group->line + 1, group->code);
  return TRUE;
}

static const ScDxfGroup *
find_group (const ScDxfGroup *record, int code) {
  for (const ScDxfGroup *group = record + 1; group->code != 0; group++)
    if (group->code == code)
      return group;
  return NULL;
}

const char *
sc_dxf_get_text (const ScDxfGroup *record, int code, const char *missing) {
  const ScDxfGroup *group = find_group (record, code);
  return group != NULL ? group->text : missing;
}

double
sc_dxf_get_number (const ScDxfGroup *record, int code, double missing) {
  const ScDxfGroup *group = find_group (record, code);
  return group != NULL && !isnan (group->number) ? group->number : missing;
}

int
sc_dxf_get_integer (const ScDxfGroup *record, int code, int missing) {
  return (int) fmin (fmax (sc_dxf_get_number (record, code, missing), G_MININT), G_MAXINT);
}

ScPoint
sc_dxf_get_point (const ScDxfGroup *record, int code) {
  return (ScPoint){ sc_dxf_get_number (record, code, 0), sc_dxf_get_number (record, code + 10, 0) };
}

GArray *
sc_dxf_dup_numbers (const ScDxfGroup *record, int code) {
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));
  for (const ScDxfGroup *group = record + 1; group->code != 0; group++)
    if (group->code == code)
      g_array_append_val (numbers, group->number);
  return numbers;
}

GArray *
sc_dxf_dup_points (const ScDxfGroup *record, int code) {
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (const ScDxfGroup *group = record + 1; group->code != 0; group++)
    if (group->code == code)
      g_array_append_vals (points, &(ScPoint){ .x = group->number }, 1);
    else if (group->code == code + 10 && points->len > 0)
      g_array_index (points, ScPoint, points->len - 1).y = group->number;
  return points;
}
