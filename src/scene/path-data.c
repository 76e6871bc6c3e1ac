#include "scene/path-data.h"

#include "base/text.h"
#include "scene/plane.h"

#define BLANKS " \t\r\n\f"
#define DIGITS "0123456789"
#define LONGEST_NUMBER 400

typedef struct {
  GPtrArray *chains;
  GArray *chain; /* the one being drawn, or NULL */
  guint segment_count;
  ScPoint pen, start;
  ScPoint control; /* the last one, which S and T reflect */
  char previous;   /* command, in upper case */
} Pen;

static const char *
skip_separator (const char *c) {
  c += strspn (c, BLANKS);
  return *c == ',' ? c + 1 + strspn (c + 1, BLANKS) : c;
}

gboolean
sc_path_data_read_number (const char **text, double *number) {
  const char *start = skip_separator (*text), *c = start + (*start == '+' || *start == '-');
  size_t digits = strspn (c, DIGITS);
  c += digits;
  if (*c == '.') {
    size_t decimals = strspn (c + 1, DIGITS);
    digits += decimals;
    c += 1 + decimals;
  }
  if (*c == 'e' || *c == 'E') {
    const char *exponent = c + 1 + (c[1] == '+' || c[1] == '-');
    if (g_ascii_isdigit (*exponent))
      c = exponent + strspn (exponent, DIGITS);
  }
  if (digits == 0 || c - start > LONGEST_NUMBER)
    return FALSE;
  char copy[LONGEST_NUMBER + 1];
  memcpy (copy, start, c - start);
  copy[c - start] = '\0';
  *number = g_ascii_strtod (copy, NULL);
  if (isfinite (*number))
    *text = c;
  return isfinite (*number);
}

/* A flag is one digit, and needs nothing after it. */
static gboolean
read_flag (const char **text, double *flag) {
  const char *c = skip_separator (*text);
  if (*c != '0' && *c != '1')
    return FALSE;
  *flag = *c - '0';
  *text = c + 1;
  return TRUE;
}

/* A letter for each argument: x or y for a coordinate, n for a number, f for a flag. */
static const char *
arguments_of (char command) {
  static const char commands[] = "MLHVCSQTAZ";
  static const char *const arguments[] = { "xy",   "xy",   "x",  "y",       "xyxyxy",
                                           "xyxy", "xyxy", "xy", "nnnffxy", "" };
  const char *found = command != '\0' ? strchr (commands, g_ascii_toupper (command)) : NULL;
  return found != NULL ? arguments[found - commands] : NULL;
}

static gboolean
read_arguments (const char **text, char command, ScPoint pen, double *values) {
  const char *kinds = arguments_of (command);
  for (int i = 0; kinds[i] != '\0'; i++) {
    if (!(kinds[i] == 'f' ? read_flag : sc_path_data_read_number) (text, &values[i]))
      return FALSE;
    if (g_ascii_islower (command) && (kinds[i] == 'x' || kinds[i] == 'y'))
      values[i] += kinds[i] == 'x' ? pen.x : pen.y;
  }
  return TRUE;
}

static void
draw (Pen *pen, ScSegment segment) {
  if (pen->chain == NULL) {
    pen->chain = sc_chain_new ();
    g_ptr_array_add (pen->chains, pen->chain);
  }
  sc_chain_add (pen->chain, segment);
  pen->segment_count++;
  pen->pen = segment.end;
}

static void
draw_cubic (Pen *pen, ScPoint first, ScPoint second, ScPoint end) {
  pen->control = second;
  draw (pen, sc_segment_cubic (pen->pen, first, second, end));
}

static void
draw_quadratic (Pen *pen, ScPoint control, ScPoint end) {
  draw_cubic (pen, sc_point_between (pen->pen, control, 2.0 / 3),
              sc_point_between (end, control, 2.0 / 3), end);
  pen->control = control;
}

static ScPoint
reflected_control (const Pen *pen, const char *after) {
  return strchr (after, pen->previous) != NULL ? sc_point_between (pen->control, pen->pen, 2)
                                               : pen->pen;
}

static void
obey (Pen *pen, char command, const double *v) {
  ScPoint first = { v[0], v[1] }, second = { v[2], v[3] };
  switch (command) {
  case 'M':
    pen->pen = pen->start = first;
    pen->chain = NULL;
    break;
  case 'L':
    draw (pen, sc_segment_line (pen->pen, first));
    break;
  case 'H':
    draw (pen, sc_segment_line (pen->pen, (ScPoint){ v[0], pen->pen.y }));
    break;
  case 'V':
    draw (pen, sc_segment_line (pen->pen, (ScPoint){ pen->pen.x, v[0] }));
    break;
  case 'C':
    draw_cubic (pen, first, second, (ScPoint){ v[4], v[5] });
    break;
  case 'S':
    draw_cubic (pen, reflected_control (pen, "CS"), first, second);
    break;
  case 'Q':
    draw_quadratic (pen, first, second);
    break;
  case 'T':
    draw_quadratic (pen, reflected_control (pen, "QT"), first);
    break;
  case 'A':
    draw (pen,
          sc_segment_arc (pen->pen, first, v[2], v[3] != 0, v[4] != 0, (ScPoint){ v[5], v[6] }));
    break;
  default:
    if (sc_point_distance (pen->pen, pen->start) > 0)
      draw (pen, sc_segment_line (pen->pen, pen->start));
    pen->chain = NULL;
  }
  pen->previous = command;
}

static GPtrArray *
fail_at (const char *text, const char *c, const char *cause, GError **error) {
  sc_fail (error, SC_ERROR_INPUT, _ ("at character %ld of the path data, %s"),
           (long) (skip_separator (c) - text) + 1, cause);
  return NULL;
}

GPtrArray *
sc_path_data_parse (const char *text, guint most_segments, GError **error) {
  g_autoptr (GPtrArray) chains = sc_chain_list_new ();
  Pen pen = { .chains = chains };
  char command = '\0';
  for (const char *c = skip_separator (text); *c != '\0'; c = skip_separator (c)) {
    if (pen.previous == '\0' && g_ascii_toupper (*c) != 'M')
      return fail_at (text, c, _ ("a path must start with M"), error);
    if (arguments_of (*c) != NULL)
      command = *c++;
    else if (g_ascii_isalpha (*c) || pen.previous == 'Z')
      return fail_at (text, c, _ ("one of the commands M L H V C S Q T A Z is needed"), error);
    else if (pen.previous == 'M')
      command = command == 'M' ? 'L' : 'l';

    double values[7] = { 0 };
    if (!read_arguments (&c, command, pen.pen, values))
      return fail_at (text, c, _ ("a number is missing or malformed"), error);
    obey (&pen, g_ascii_toupper (command), values);
    if (pen.segment_count > most_segments) {
      sc_fail (error, SC_ERROR_LIMIT, _ ("the path has more than the limit of %u segments"),
               most_segments);
      return NULL;
    }
  }
  return g_steal_pointer (&chains);
}

static void
append_number (GString *text, double number) {
  g_autofree char *digits = sc_text_from_number (number);
  g_string_append_printf (text, " %s", digits);
}

static void
append_point (GString *text, ScPoint point) {
  append_number (text, point.x);
  append_number (text, point.y);
}

char *
sc_path_data_format (const GArray *chain) {
  GString *text = g_string_new ("M");
  append_point (text, sc_chain_get_start (chain));
  for (guint i = 0; i < chain->len; i++) {
    const ScSegment *segment = sc_chain_get (chain, i);
    if (segment->kind == SC_SEGMENT_LINE && i + 1 == chain->len)
      break;
    g_string_append_printf (text, " %c", "LCA"[segment->kind]);
    if (segment->kind == SC_SEGMENT_CUBIC) {
      append_point (text, segment->controls[0]);
      append_point (text, segment->controls[1]);
    } else if (segment->kind == SC_SEGMENT_ARC) {
      append_point (text, segment->radii);
      append_number (text, segment->rotation_deg);
      g_string_append_printf (text, " %d %d", segment->large, segment->counter_clockwise);
    }
    append_point (text, segment->end);
  }
  g_string_append (text, " Z");
  return g_string_free (text, FALSE);
}
