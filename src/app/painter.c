#include "app/painter.h"

#include "app/widgets.h"

typedef struct {
  ScPicture *picture;
  ScStyle style;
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
  commission->picture->texture = sc_texture_new (commission->picture->surface);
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
  picture->surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) (density * picture->width), (int) (density * picture->height));
  cairo_surface_set_device_scale (picture->surface, density, density);
  cairo_t *cr = cairo_create (picture->surface);
  ScCanvas canvas;
  sc_canvas_init (&canvas, cr, picture->width, picture->height, commission->style);
  picture->frame = sc_view_draw (picture->view, &canvas);
  sc_canvas_clear (&canvas);
  cairo_destroy (cr);
  cairo_surface_flush (picture->surface);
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

/* Without a graphics card, GTK 4.8 takes each pixel of a texture through floats whenever it draws
 * it, which costs more than the rest of the frame. */
void
sc_picture_append (const ScPicture *picture, GtkWidget *widget, GtkSnapshot *snapshot,
                   const graphene_rect_t *bounds) {
  if (!GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget)))) {
    gtk_snapshot_append_texture (snapshot, picture->texture, bounds);
    return;
  }
  double density, unused;
  cairo_surface_get_device_scale (picture->surface, &density, &unused);
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, bounds);
  cairo_translate (cr, bounds->origin.x, bounds->origin.y);
  cairo_scale (cr, density * bounds->size.width / gdk_texture_get_width (picture->texture),
               density * bounds->size.height / gdk_texture_get_height (picture->texture));
  cairo_set_source_surface (cr, picture->surface, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
}

void
sc_painter_finish (void) {
  if (painter != NULL)
    g_thread_pool_free (g_steal_pointer (&painter), FALSE, TRUE);
}
