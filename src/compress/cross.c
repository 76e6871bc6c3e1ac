/* Partial pivoting follows the largest entry from row to column to row. That path can stay in one
 * part of the matrix and find nothing left while another part is untouched. So when it ends, the
 * last row, and the row and the column farthest from all those seen, are tried as well, and it
 * resumes from any that is not small. */
#include "compress/cross.h"

#define MOST_SEEN (4 * (SC_CROSS_MOST_RANK + 2))

/* The rows, or the columns. */
typedef struct {
  void (*fill) (gconstpointer data, int index, ScPlanes entries);
  ScStack factor; /* its vectors are as long as one row, or one column */
  int seen[MOST_SEEN], seen_count;
  int largest; /* in the last residual */
} Side;

typedef struct {
  const ScTileKernel *kernel;
  gconstpointer data;
  Side rows, columns;
  double tolerance;
  float scale;         /* that brings the entries near 1, so that their squares cannot underflow */
  double squares, met; /* over the entries that were computed */
} Cross;

static ScPlanes
get_next (const Side *side) {
  return sc_stack_get (side->factor, side->factor.count);
}

static void
multiply (ScPlanes x, int count, float complex factor) {
#pragma omp simd
  for (int j = 0; j < count; j++) {
    float re = x.re[j], im = x.im[j];
    x.re[j] = re * crealf (factor) - im * cimagf (factor);
    x.im[j] = re * cimagf (factor) + im * crealf (factor);
  }
}

static void
note_seen (Side *side, int index) {
  int place = side->seen_count++;
  for (; place > 0 && side->seen[place - 1] > index; place--)
    side->seen[place] = side->seen[place - 1];
  side->seen[place] = index;
}

/* An end counts as twice as far, since nothing lies beyond it. */
static int
find_least_seen (const Side *side, int count) {
  if (side->seen_count == 0)
    return count / 2;
  int best = 0, widest = 2 * side->seen[0];
  for (int i = 1; i < side->seen_count; i++)
    if (side->seen[i] - side->seen[i - 1] > widest) {
      widest = side->seen[i] - side->seen[i - 1];
      best = side->seen[i - 1] + widest / 2;
    }
  return 2 * (count - 1 - side->seen[side->seen_count - 1]) > widest ? count - 1 : best;
}

static float
find_scale (ScPlanes x, int count) {
  float largest = 0;
  for (int j = 0; j < count; j += 1 + count / 8)
    largest = MAX (largest, fabsf (x.re[j]) + fabsf (x.im[j]));
  return largest > 1e-30F ? 1 / largest : 1;
}

/* Puts what the terms so far leave of a row or column in the next place of its side's factor.
 * Returns whether that is more than the tolerance allows. */
static gboolean
find_residual (Cross *cross, Side *side, const Side *other, int index) {
  ScPlanes next = get_next (side);
  int length = side->factor.length;
  side->fill (cross->data, index, next);
  note_seen (side, index);
  if (cross->scale == 0)
    cross->scale = find_scale (next, length);
  multiply (next, length, cross->scale);
  cross->squares += cross->kernel->find_largest (next, length, &side->largest);
  cross->met += length;

  float re[SC_CROSS_MOST_RANK], im[SC_CROSS_MOST_RANK];
  for (int l = 0; l < other->factor.count; l++) {
    re[l] = -sc_stack_get (other->factor, l).re[index];
    im[l] = -sc_stack_get (other->factor, l).im[index];
  }
  cross->kernel->combine (side->factor, (ScPlanes){ re, im }, next);
  double left = cross->kernel->find_largest (next, length, &side->largest) / (double) length;
  return left > cross->tolerance * cross->tolerance * cross->squares / cross->met;
}

/* After a row has turned out small: whether a probe leaves a row that is not as the next one. */
static gboolean
probe (Cross *cross) {
  Side *rows = &cross->rows, *columns = &cross->columns;
  if (find_residual (cross, columns, rows, find_least_seen (columns, rows->factor.length)) &&
      find_residual (cross, rows, columns, columns->largest))
    return TRUE;
  int last = columns->factor.length - 1;
  if (rows->seen[rows->seen_count - 1] != last && find_residual (cross, rows, columns, last))
    return TRUE;
  return find_residual (cross, rows, columns, find_least_seen (rows, last + 1));
}

/* Completes the next row to a term, and returns the row that this term is largest in. */
static int
add_term (Cross *cross) {
  Side *rows = &cross->rows, *columns = &cross->columns;
  ScPlanes v = get_next (rows), u = get_next (columns);
  int column = rows->largest;
  find_residual (cross, columns, rows, column);
  multiply (v, rows->factor.length, (float complex) (1 / sc_complex (v.re[column], v.im[column])));

  /* The term's own row is now exact, so look past it. */
  int row = columns->largest;
  for (int i = 0; i < rows->seen_count; i++)
    if (rows->seen[i] == row) {
      float re = u.re[row], im = u.im[row];
      u.re[row] = u.im[row] = 0;
      cross->kernel->find_largest (u, columns->factor.length, &columns->largest);
      u.re[row] = re;
      u.im[row] = im;
      break;
    }
  rows->factor.count++;
  columns->factor.count++;
  return columns->largest;
}

static size_t
count_factor_room (int length) {
  return 2 * (size_t) length * (SC_CROSS_MOST_RANK + 1) + SC_TILE_SLACK;
}

size_t
sc_cross_count_room (int rows, int columns) {
  return count_factor_room (rows) + count_factor_room (columns);
}

gboolean
sc_cross_approximate (const ScCrossSource *source, double tolerance, int most_rank, float *room,
                      ScStack *u, ScStack *v) {
  Cross cross = {
    .kernel = sc_tile_kernel_get (),
    .data = source->data,
    .rows = { .fill = source->fill_row, .factor = { room, 0, source->columns } },
    .columns = { .fill = source->fill_column,
                 .factor = { room + count_factor_room (source->columns), 0, source->rows } },
    .tolerance = tolerance,
  };
  for (int row = 0; find_residual (&cross, &cross.rows, &cross.columns, row) || probe (&cross);
       row = add_term (&cross))
    if (cross.rows.factor.count == MIN (most_rank, SC_CROSS_MOST_RANK))
      return FALSE;
  *u = cross.columns.factor;
  *v = cross.rows.factor;
  for (int l = 0; l < u->count; l++)
    multiply (sc_stack_get (*u, l), u->length, 1 / cross.scale);
  return TRUE;
}
