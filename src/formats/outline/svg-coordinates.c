/* Lengths, transforms and viewports. */
#include "formats/outline/svg.h"

#include "scene/path-data.h"

#define SEPARATORS " \t\r\n,"
#define LETTERS G_CSET_a_2_z G_CSET_A_2_Z

static gboolean
is_word (const char *text, size_t length, const char *word) {
  return strlen (word) == length && g_ascii_strncasecmp (text, word, length) == 0;
}

/* A length in pixels, or an angle in degrees. An em is that of a font of the default size. */
static gboolean
read_quantity (const char **text, double whole, double *value) {
  static const struct {
    const char *name;
    double factor;
  } units[] = { { "", 1 },           { "px", 1 },         { "in", 96 },    { "cm", 96 / 2.54 },
                { "mm", 96 / 25.4 }, { "pt", 96 / 72.0 }, { "pc", 16 },    { "em", 16 },
                { "ex", 8 },         { "deg", 1 },        { "turn", 360 }, { "rad", 180 / G_PI } };
  if (!sc_path_data_read_number (text, value))
    return FALSE;
  if (**text == '%') {
    ++*text;
    *value *= whole / 100;
    return TRUE;
  }
  size_t length = strspn (*text, LETTERS);
  for (size_t i = 0; i < G_N_ELEMENTS (units); i++)
    if (is_word (*text, length, units[i].name)) {
      *text += length;
      *value *= units[i].factor;
      return TRUE;
    }
  return FALSE;
}

gboolean
sc_svg_read_length (const xmlNode *element, const char *name, double whole, double *length,
                    GError **error) {
  g_autofree char *text = sc_svg_dup_attribute (element, name);
  if (text == NULL || *text == '\0' || g_str_equal (text, "auto"))
    return TRUE;
  const char *rest = text;
  double value;
  if (!read_quantity (&rest, whole, &value) || *rest != '\0') {
    g_autofree char *start = g_utf8_substring (text, 0, MIN (40, g_utf8_strlen (text, -1)));
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s=\"%s\" is not a length."), name, start);
  }
  *length = value;
  return TRUE;
}

static gboolean
make_transform (const char *name, size_t length, const double *v, int count, cairo_matrix_t *step) {
  double radians = v[0] * G_PI / 180;
  if (is_word (name, length, "matrix") && count == 6) {
    cairo_matrix_init (step, v[0], v[1], v[2], v[3], v[4], v[5]);
  } else if (is_word (name, length, "translate") && (count == 1 || count == 2)) {
    cairo_matrix_init_translate (step, v[0], v[1]);
  } else if (is_word (name, length, "scale") && (count == 1 || count == 2)) {
    cairo_matrix_init_scale (step, v[0], v[count - 1]);
  } else if (is_word (name, length, "rotate") && (count == 1 || count == 3)) {
    cairo_matrix_init_translate (step, v[1], v[2]);
    cairo_matrix_rotate (step, radians);
    cairo_matrix_translate (step, -v[1], -v[2]);
  } else if (is_word (name, length, "skewX") && count == 1) {
    cairo_matrix_init (step, 1, 0, tan (radians), 1, 0, 0);
  } else if (is_word (name, length, "skewY") && count == 1) {
    cairo_matrix_init (step, 1, tan (radians), 0, 1, 0, 0);
  } else if (is_word (name, length, "translateX") && count == 1) {
    cairo_matrix_init_translate (step, v[0], 0);
  } else if (is_word (name, length, "translateY") && count == 1) {
    cairo_matrix_init_translate (step, 0, v[0]);
  } else {
    return FALSE;
  }
  return TRUE;
}

static gboolean
read_transform (const char **text, ScPoint viewport, cairo_matrix_t *step) {
  const char *name = *text, *c = name + strspn (name, LETTERS);
  size_t length = c - name;
  c += strspn (c, SEPARATORS);
  if (*c++ != '(')
    return FALSE;
  double values[6] = { 0 };
  int count = 0;
  while (count < 6 && read_quantity (&c, count == 0 ? viewport.x : viewport.y, &values[count]))
    count++;
  c += strspn (c, SEPARATORS);
  *text = c + (*c == ')');
  return *c == ')' && make_transform (name, length, values, count, step);
}

static gboolean
read_origin (const char *text, ScPoint viewport, ScPoint *origin) {
  *origin = (ScPoint){ viewport.x / 2, viewport.y / 2 };
  if (g_str_equal (text, "center") || g_str_equal (text, "center center"))
    return TRUE;
  return read_quantity (&text, viewport.x, &origin->x) &&
         (*text == '\0' || read_quantity (&text, viewport.y, &origin->y));
}

gboolean
sc_svg_apply_transform (const char *list, const char *origin, ScPoint viewport,
                        cairo_matrix_t *matrix, GError **error) {
  if (list == NULL || g_str_equal (list, "none"))
    return TRUE;
  ScPoint pivot = { 0, 0 };
  if (origin != NULL && !read_origin (origin, viewport, &pivot))
    return sc_fail (error, SC_ERROR_INPUT, _ ("give transform-origin as two lengths."));
  cairo_matrix_translate (matrix, pivot.x, pivot.y);
  for (const char *c = list; *(c += strspn (c, SEPARATORS)) != '\0';) {
    const char *start = c;
    cairo_matrix_t step;
    if (!read_transform (&c, viewport, &step))
      return sc_fail (error, SC_ERROR_INPUT,
                      _ ("the transform cannot be read from its character %ld on."),
                      (long) (start - list) + 1);
    cairo_matrix_multiply (matrix, &step, matrix);
  }
  cairo_matrix_translate (matrix, -pivot.x, -pivot.y);
  return TRUE;
}

gboolean
sc_svg_read_view_box (const xmlNode *element, ScBox *box) {
  g_autofree char *text = sc_svg_dup_attribute (element, "viewBox");
  const char *rest = text;
  double v[4];
  for (int i = 0; i < 4; i++)
    if (text == NULL || !sc_path_data_read_number (&rest, &v[i]))
      return FALSE;
  *box = (ScBox){ { v[0], v[1] }, { v[0] + v[2], v[1] + v[3] } };
  return box->max.x > box->min.x && box->max.y > box->min.y;
}

static double
alignment (const char *rule, const char *least, const char *most) {
  if (strstr (rule, least) != NULL)
    return 0;
  return strstr (rule, most) != NULL ? 1 : 0.5;
}

void
sc_svg_apply_view_box (const xmlNode *element, ScPoint *viewport, cairo_matrix_t *matrix) {
  ScBox box;
  if (!sc_svg_read_view_box (element, &box))
    return;
  g_autofree char *given = sc_svg_dup_attribute (element, "preserveAspectRatio");
  const char *rule = given != NULL ? given : "";
  ScPoint size = sc_point_minus (box.max, box.min);
  ScPoint scale = { viewport->x / size.x, viewport->y / size.y };
  if (strstr (rule, "none") == NULL)
    scale.x = scale.y = (strstr (rule, "slice") != NULL ? fmax : fmin) (scale.x, scale.y);
  cairo_matrix_translate (matrix,
                          (viewport->x - scale.x * size.x) * alignment (rule, "xMin", "xMax"),
                          (viewport->y - scale.y * size.y) * alignment (rule, "YMin", "YMax"));
  cairo_matrix_scale (matrix, scale.x, scale.y);
  cairo_matrix_translate (matrix, -box.min.x, -box.min.y);
  *viewport = size;
}
