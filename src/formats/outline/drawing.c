#include "formats/outline/drawing.h"

#include "formats/outline/point-shape.h"
#include "scene/plane.h"

#define MOST_NOTES 20
#define MOST_SKIPPED_KINDS 20
#define ROUNDING 2e-4  /* of an outline's size: a shorter segment comes from rounded numbers */
#define THIN_SHARE 0.1 /* of area over perimeter, which that length must not exceed */

static void
clear_drawing (gpointer data) {
  ScDrawing *drawing = data;
  g_ptr_array_unref (drawing->outlines);
  g_ptr_array_unref (drawing->curves);
  g_ptr_array_unref (drawing->loose);
  g_array_unref (drawing->loose_kinds);
  g_ptr_array_unref (drawing->notes);
  g_tree_unref (drawing->skipped);
  g_hash_table_unref (drawing->seen);
}

static int
compare_names (gconstpointer a, gconstpointer b, gpointer unused) {
  return strcmp (a, b);
}

ScDrawing *
sc_drawing_new (ScTask *task) {
  ScDrawing *drawing = sc_shared_new (sizeof (ScDrawing), clear_drawing);
  drawing->task = task;
  drawing->outlines = sc_chain_list_new ();
  drawing->curves = g_ptr_array_new_with_free_func (sc_unref);
  drawing->loose = sc_chain_list_new ();
  drawing->loose_kinds = g_array_new (FALSE, FALSE, sizeof (ScPieceKind));
  drawing->notes = g_ptr_array_new_with_free_func (g_free);
  drawing->skipped = g_tree_new_full (compare_names, NULL, g_free, NULL);
  drawing->seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return drawing;
}

static gboolean
count_segments (ScDrawing *drawing, guint count, GError **error) {
  drawing->segment_count += count;
  if (drawing->segment_count > SC_DRAWING_MOST_SEGMENTS)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("the drawing has more than the limit of %d segments."),
                    SC_DRAWING_MOST_SEGMENTS);
  if (drawing->outlines->len >= SC_DRAWING_MOST_OUTLINES)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("the drawing has more than the limit of %d outlines."),
                    SC_DRAWING_MOST_OUTLINES);
  return sc_task_check (drawing->task, error);
}

static gboolean
check_range (const GArray *chain, GError **error) {
  for (guint i = 0; i < chain->len; i++)
    for (int step = 0; step <= 3; step++) {
      ScPoint point = sc_segment_evaluate (sc_chain_get (chain, i), step / 3.0).position;
      if (!(fabs (point.x) <= SC_LARGEST_LENGTH && fabs (point.y) <= SC_LARGEST_LENGTH))
        return sc_fail (error, SC_ERROR_INPUT, _ ("a coordinate is beyond the limit of %g."),
                        SC_LARGEST_LENGTH);
    }
  return TRUE;
}

/* Roughly area over perimeter. */
static double
thickness_of (const GArray *chain) {
  ScPoint origin = sc_chain_get_start (chain), from = { 0, 0 };
  double area = 0, perimeter = 0;
  for (guint i = 0; i < chain->len; i++)
    for (int step = 1; step <= 3; step++) {
      ScPoint to = sc_segment_evaluate (sc_chain_get (chain, i), step / 3.0).position;
      to = sc_point_minus (to, origin);
      area += sc_point_cross (from, to) / 2;
      perimeter += sc_point_distance (from, to);
      from = to;
    }
  return fabs (area) / perimeter;
}

/* Programs write an outline twice, for its fill and its stroke; copies would slow the union. */
static gboolean
is_new (ScDrawing *drawing, const GArray *chain) {
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA1);
  for (guint i = 0; i < chain->len; i++)
    for (int step = 0; step < 3; step++) {
      ScPoint point = sc_segment_evaluate (sc_chain_get (chain, i), step / 3.0).position;
      g_checksum_update (digest, (const guchar *) &point, sizeof point);
    }
  return g_hash_table_add (drawing->seen, g_strdup (g_checksum_get_string (digest)));
}

static void
add_outline (ScDrawing *drawing, GArray *chain, double size) {
  sc_chain_add (chain, sc_segment_line (sc_chain_get_end (chain), sc_chain_get_start (chain)));
  sc_chain_close (chain,
                  fmax (1e-9 * size, fmin (ROUNDING * size, THIN_SHARE * thickness_of (chain))));
  if (chain->len == 0)
    return;
  if (!is_new (drawing, chain)) {
    sc_drawing_skip (drawing, _ ("repeated outlines"));
    return;
  }
  ScCurve *spline = sc_curve_new_from_facets (chain);
  drawing->smoothed += spline != NULL;
  g_ptr_array_add (drawing->outlines,
                   spline != NULL ? sc_curve_dup_chain (spline) : g_array_ref (chain));
  g_ptr_array_add (drawing->curves, spline);
}

gboolean
sc_drawing_add (ScDrawing *drawing, const GArray *chain, const cairo_matrix_t *matrix,
                ScPieceKind kind, GError **error) {
  if (chain->len == 0)
    return TRUE;
  if (!count_segments (drawing, chain->len, error))
    return FALSE;
  g_autoptr (GArray) copy = g_array_copy ((GArray *) chain);
  if (matrix != NULL)
    sc_chain_transform (copy, matrix);
  if (!check_range (copy, error))
    return FALSE;
  double size = sc_box_get_size (sc_chain_get_bounds (copy));
  if (size < SC_SMALLEST_LENGTH)
    return TRUE;
  if (kind == SC_PIECE_CLOSED ||
      sc_point_distance (sc_chain_get_start (copy), sc_chain_get_end (copy)) <= ROUNDING * size) {
    add_outline (drawing, copy, size);
  } else {
    g_ptr_array_add (drawing->loose, g_steal_pointer (&copy));
    g_array_append_val (drawing->loose_kinds, kind);
  }
  return TRUE;
}

gboolean
sc_drawing_add_curve (ScDrawing *drawing, const ScCurve *curve, GError **error) {
  if (!count_segments (drawing, curve->point_count, error))
    return FALSE;
  g_ptr_array_add (drawing->outlines, sc_curve_dup_chain (curve));
  g_ptr_array_add (drawing->curves, sc_ref (curve));
  return TRUE;
}

gboolean
sc_drawing_visit (ScDrawing *drawing, int depth, GError **error) {
  if (depth > SC_DRAWING_DEEPEST)
    return sc_fail (
        error, SC_ERROR_LIMIT,
        _ ("the drawing is nested deeper than the limit of %d, or refers to itself in a loop."),
        SC_DRAWING_DEEPEST);
  if (++drawing->visits > SC_DRAWING_MOST_VISITS)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("the drawing expands to more than the limit of %d elements."),
                    SC_DRAWING_MOST_VISITS);
  return sc_task_check (drawing->task, error);
}

void
sc_drawing_note (ScDrawing *drawing, const char *format, ...) {
  if (drawing->notes->len > MOST_NOTES)
    return;
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (drawing->notes->len == MOST_NOTES)
    g_ptr_array_add (drawing->notes, g_strdup (_ ("Further notes of this kind are left out.")));
  else if (!g_ptr_array_find_with_equal_func (drawing->notes, text, g_str_equal, NULL))
    g_ptr_array_add (drawing->notes, g_utf8_make_valid (text, -1));
}

void
sc_drawing_skip (ScDrawing *drawing, const char *kind) {
  g_autofree char *name = g_utf8_make_valid (kind, (gssize) strnlen (kind, 60));
  int count = GPOINTER_TO_INT (g_tree_lookup (drawing->skipped, name));
  if (count > 0 || g_tree_nnodes (drawing->skipped) < MOST_SKIPPED_KINDS)
    g_tree_insert (drawing->skipped, g_steal_pointer (&name), GINT_TO_POINTER (count + 1));
}

gboolean
sc_fail_on_line (GError **error, long line) {
  if (error != NULL && !g_error_matches (*error, SC_ERROR, SC_ERROR_CANCELLED))
    g_prefix_error (error, _ ("line %ld: "), line);
  return FALSE;
}
