/* Silhouettes in pictures, one unit to a pixel. The background is what most of the border shows. */
#include "formats/outline/readers.h"

#include "scene/plane.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <potracelib.h>

#define MOST_PIXELS 64e6
#define LONGEST_SIDE 2000 /* a larger picture is traced at this size */
#define MOST_EDGE_PIXELS 300000
#define SPECK 0.005 /* of the longer side: the side of the largest square that is a speck */
#define LEAST_CONTRAST 8
#define CHUNK 65536
#define WORD_BITS ((int) (8 * sizeof (potrace_word)))

typedef struct {
  int width, height;
} Size;

static void
choose_size (GdkPixbufLoader *loader, int width, int height, gpointer data) {
  *(Size *) data = (Size){ width, height };
  double scale = (double) LONGEST_SIDE / MAX (width, height);
  if ((double) width * height > MOST_PIXELS)
    gdk_pixbuf_loader_set_size (loader, 0, 0); /* stops the decoder before it allocates */
  else if (scale < 1)
    gdk_pixbuf_loader_set_size (loader, MAX (1, (int) round (scale * width)),
                                MAX (1, (int) round (scale * height)));
}

/* The decoders show what there is of a file that was cut short, without a word. */
static gboolean
has_its_end (const guchar *bytes, size_t length, const char *type) {
  const char *mark = g_str_equal (type, "png") ? "IEND" : "\xff\xd9";
  return memmem (bytes, length, mark, strlen (mark)) != NULL;
}

static GdkPixbuf *
decode (const guchar *bytes, size_t length, const char *type, ScTask *task, Size *size,
        GError **error) {
  g_autoptr (GError) cause = NULL;
  g_autoptr (GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type (type, &cause);
  if (loader != NULL) {
    g_signal_connect (loader, "size-prepared", G_CALLBACK (choose_size), size);
    for (size_t done = 0; done < length && cause == NULL && sc_task_step (task); done += CHUNK)
      gdk_pixbuf_loader_write (loader, bytes + done, MIN (CHUNK, length - done), &cause);
    gdk_pixbuf_loader_close (loader, cause == NULL ? &cause : NULL);
  }
  if (!sc_task_check (task, error))
    return NULL;
  if ((double) size->width * size->height > MOST_PIXELS)
    sc_fail (error, SC_ERROR_LIMIT,
             _ ("the picture has %d×%d pixels, and the limit is %.0f million."), size->width,
             size->height, MOST_PIXELS / 1e6);
  else if (cause != NULL || gdk_pixbuf_loader_get_pixbuf (loader) == NULL ||
           !has_its_end (bytes, length, type))
    sc_fail (error, SC_ERROR_INPUT, _ ("the picture cannot be read: %s."),
             cause != NULL ? cause->message : _ ("it is cut short"));
  else
    return gdk_pixbuf_apply_embedded_orientation (gdk_pixbuf_loader_get_pixbuf (loader));
  return NULL;
}

static const guchar *
pixel_at (const GdkPixbuf *picture, int x, int y) {
  return gdk_pixbuf_read_pixels (picture) + (size_t) y * gdk_pixbuf_get_rowstride (picture) +
         (size_t) x * gdk_pixbuf_get_n_channels (picture);
}

/* The median of a channel along the border. */
static int
border_value (const GdkPixbuf *picture, int channel) {
  int width = gdk_pixbuf_get_width (picture), height = gdk_pixbuf_get_height (picture);
  int counts[256] = { 0 }, value = 0;
  for (int x = 0; x < width; x++) {
    counts[pixel_at (picture, x, 0)[channel]]++;
    counts[pixel_at (picture, x, height - 1)[channel]]++;
  }
  for (int y = 0; y < height; y++) {
    counts[pixel_at (picture, 0, y)[channel]]++;
    counts[pixel_at (picture, width - 1, y)[channel]]++;
  }
  for (int passed = counts[0]; passed < width + height; passed += counts[value])
    value++;
  return value;
}

static gboolean
has_clear_border (const GdkPixbuf *picture) {
  int width = gdk_pixbuf_get_width (picture), height = gdk_pixbuf_get_height (picture), clear = 0;
  if (!gdk_pixbuf_get_has_alpha (picture))
    return FALSE;
  for (int x = 0; x < width; x++)
    clear += (pixel_at (picture, x, 0)[3] < 128) + (pixel_at (picture, x, height - 1)[3] < 128);
  for (int y = 0; y < height; y++)
    clear += (pixel_at (picture, 0, y)[3] < 128) + (pixel_at (picture, width - 1, y)[3] < 128);
  return 10 * clear > width + height;
}

/* For each pixel, bottom row first, how much it differs from the background: by its opacity if the
 * background is clear, and otherwise in the colour channel that differs most. */
static guchar *
dup_contrasts (const GdkPixbuf *picture) {
  int width = gdk_pixbuf_get_width (picture), height = gdk_pixbuf_get_height (picture);
  int channels = gdk_pixbuf_get_n_channels (picture);
  int ground[] = { border_value (picture, 0), border_value (picture, 1),
                   border_value (picture, 2) };
  gboolean clear = has_clear_border (picture);
  guchar *contrasts = g_new0 (guchar, (gsize) width * height), *contrast = contrasts;
  for (int y = height - 1; y >= 0; y--) {
    const guchar *pixel = pixel_at (picture, 0, y);
    for (int x = 0; x < width; x++, pixel += channels) {
      int most = clear ? 255 : 0;
      for (int c = 0; c < 3; c++)
        most = MAX (most, ABS (pixel[c] - ground[c]));
      *contrast++ = (guchar) (channels == 4 ? most * pixel[3] / 255 : most);
    }
  }
  return contrasts;
}

/* Midway between the means of the pixels below and above it (Ridler and Calvard), which puts an
 * antialiased edge where it was drawn. */
static int
choose_threshold (const guchar *contrasts, size_t count) {
  double counts[256] = { 0 };
  for (size_t i = 0; i < count; i++)
    counts[contrasts[i]]++;
  int threshold = LEAST_CONTRAST;
  for (int round = 0; round < 256; round++) {
    double sums[2] = { 0, 0 }, totals[2] = { 0, 0 };
    for (int value = 0; value < 256; value++) {
      sums[value > threshold] += value * counts[value];
      totals[value > threshold] += counts[value];
    }
    if (totals[0] > 0 && totals[1] > 0)
      threshold = MAX (LEAST_CONTRAST, (int) ((sums[0] / totals[0] + sums[1] / totals[1]) / 2));
  }
  return threshold;
}

/* Returns how often the rows change between shape and background. */
static int
fill_bitmap (const GdkPixbuf *picture, potrace_bitmap_t *bitmap) {
  g_autofree guchar *contrasts = dup_contrasts (picture);
  int threshold = choose_threshold (contrasts, (size_t) bitmap->w * bitmap->h), changes = 0;
  const guchar *contrast = contrasts;
  for (int y = 0; y < bitmap->h; y++)
    for (int x = 0, before = 0; x < bitmap->w; x++) {
      int set = *contrast++ > threshold;
      bitmap->map[y * bitmap->dy + x / WORD_BITS] |= (potrace_word) set
                                                     << (WORD_BITS - 1 - x % WORD_BITS);
      changes += set != before;
      before = set;
    }
  return changes;
}

static ScPoint
point_of (potrace_dpoint_t point) {
  return (ScPoint){ point.x, point.y };
}

/* Potrace's pieces meet in the middle of straight sides, which are made whole again. */
static GArray *
dup_chain (const potrace_curve_t *curve) {
  GArray *chain = sc_chain_new ();
  ScPoint pen = point_of (curve->c[curve->n - 1][2]);
  for (int i = 0; i < curve->n; i++) {
    ScPoint middle = point_of (curve->c[i][1]), end = point_of (curve->c[i][2]);
    if (curve->tag[i] == POTRACE_CURVETO) {
      sc_chain_add (chain, sc_segment_cubic (pen, point_of (curve->c[i][0]), middle, end));
    } else {
      if (i > 0 && curve->tag[i - 1] == POTRACE_CORNER)
        sc_chain_get (chain, chain->len - 1)->end = middle;
      else
        sc_chain_add (chain, sc_segment_line (pen, middle));
      sc_chain_add (chain, sc_segment_line (middle, end));
    }
    pen = end;
  }
  if (curve->tag[0] == POTRACE_CORNER && curve->tag[curve->n - 1] == POTRACE_CORNER) {
    sc_chain_get (chain, 0)->start = sc_chain_get (chain, chain->len - 1)->start;
    g_array_set_size (chain, chain->len - 1);
  }
  return chain;
}

static gboolean
trace (const potrace_bitmap_t *bitmap, double scale, ScDrawing *drawing, GError **error) {
  potrace_param_t *settings = potrace_param_default ();
  potrace_state_t *state = settings != NULL ? potrace_trace (settings, bitmap) : NULL;
  gboolean done = state != NULL && state->status == POTRACE_STATUS_OK;
  if (!done)
    sc_fail (error, SC_ERROR_LIMIT, _ ("there is not enough memory to trace the picture."));
  double speck = pow (SPECK * MAX (bitmap->w, bitmap->h), 2);
  cairo_matrix_t matrix;
  cairo_matrix_init_scale (&matrix, scale, scale);
  for (const potrace_path_t *path = done ? state->plist : NULL; done && path != NULL;
       path = path->next) {
    g_autoptr (GArray) chain = dup_chain (&path->curve);
    if (path->area <= speck)
      sc_drawing_skip (drawing, _ ("specks"));
    else
      done = sc_drawing_add (drawing, chain, &matrix, SC_PIECE_CLOSED, error);
  }
  g_clear_pointer (&state, potrace_state_free);
  g_clear_pointer (&settings, potrace_param_free);
  return done;
}

gboolean
sc_read_bitmap (const void *bytes, size_t length, const char *type, ScDrawing *drawing,
                GError **error) {
  Size size = { 0, 0 };
  g_autoptr (GdkPixbuf) picture = decode (bytes, length, type, drawing->task, &size, error);
  if (picture == NULL)
    return FALSE;
  potrace_bitmap_t bitmap = { .w = gdk_pixbuf_get_width (picture),
                              .h = gdk_pixbuf_get_height (picture) };
  bitmap.dy = (bitmap.w + WORD_BITS - 1) / WORD_BITS;
  g_autofree potrace_word *words = bitmap.map = g_new0 (potrace_word, (gsize) bitmap.dy * bitmap.h);
  if (fill_bitmap (picture, &bitmap) > MOST_EDGE_PIXELS)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("the picture has more than the limit of %d edge pixels. Use a plain shape "
                       "on a plain background."),
                    MOST_EDGE_PIXELS);
  double scale = (double) MAX (size.width, size.height) / MAX (bitmap.w, bitmap.h);
  return trace (&bitmap, scale, drawing, error);
}
