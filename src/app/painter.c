#include "app/painter.h"

#include "app/widgets.h"

typedef struct {
  ScPicture *picture;
  ScStyle style;
  cairo_surface_t *surface;
  ScPictureFunc receive;
  GWeakRef receiver;
} Commission;

static GThreadPool *painter;

static void
clear_picture (gpointer data) {
  ScPicture *picture = data;
  sc_unref (picture->view);
  g_clear_object (&picture->texture);
}

static gboolean
hand_over (gpointer data) {
  Commission *commission = data;
  commission->picture->texture = sc_texture_new (commission->surface);
  g_autoptr (GObject) receiver = g_weak_ref_get (&commission->receiver);
  if (receiver != NULL)
    commission->receive (receiver, commission->picture);
  g_weak_ref_clear (&commission->receiver);
  sc_unref (commission->picture);
  g_free (commission);
  return G_SOURCE_REMOVE;
}

static void
paint (gpointer data, gpointer unused) {
  Commission *commission = data;
  ScPicture *picture = commission->picture;
  double density = commission->style.density;
  commission->surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) (density * picture->width), (int) (density * picture->height));
  cairo_surface_set_device_scale (commission->surface, density, density);
  cairo_t *cr = cairo_create (commission->surface);
  ScCanvas canvas;
  sc_canvas_init (&canvas, cr, picture->width, picture->height, commission->style);
  picture->frame = sc_view_draw (picture->view, &canvas);
  sc_canvas_clear (&canvas);
  cairo_destroy (cr);
  cairo_surface_flush (commission->surface);
  g_idle_add_full (G_PRIORITY_HIGH_IDLE, hand_over, commission, NULL);
}

void
sc_painter_paint (const ScView *view, int width, int height, ScStyle style, ScPictureFunc receive,
                  GObject *receiver) {
  /* One lasting thread: Pango loads its fonts anew for each. */
  if (painter == NULL)
    painter = g_thread_pool_new (paint, NULL, 1, TRUE, NULL);
  ScPicture *picture = sc_shared_new (sizeof (ScPicture), clear_picture);
  *picture = (ScPicture){ .view = sc_ref (view), .width = width, .height = height };
  Commission *commission = g_new (Commission, 1);
  *commission = (Commission){ .picture = picture, .style = style, .receive = receive };
  g_weak_ref_init (&commission->receiver, receiver);
  g_thread_pool_push (painter, commission, NULL);
}

void
sc_painter_finish (void) {
  if (painter != NULL)
    g_thread_pool_free (g_steal_pointer (&painter), FALSE, TRUE);
}
