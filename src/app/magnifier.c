#include "app/magnifier.h"

#include <math.h>

#define STEP 0.125
#define ROOMY_AREA (1150.0 * 650) /* the size at which the child looks best, in its own pixels */
#define LEAST_FACTOR 1.25         /* on a small screen, type matters more than room */

struct _ScMagnifier {
  AdwBin parent;
  gboolean active, news;
  int steps;
  double factor;
};

G_DEFINE_FINAL_TYPE (ScMagnifier, sc_magnifier, ADW_TYPE_BIN)

static guint changed_signal;

void
sc_magnifier_set_active (ScMagnifier *self, gboolean active) {
  self->active = active;
  self->news = TRUE;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

gboolean
sc_magnifier_is_active (ScMagnifier *self) {
  return self->active;
}

double
sc_magnifier_get_factor (ScMagnifier *self) {
  return self->factor;
}

static double
find_suitable_factor (int width, int height) {
  return MAX (LEAST_FACTOR, STEP * round (sqrt ((double) width * height / ROOMY_AREA) / STEP));
}

/* Counted from the factor on show, so that steps beyond a limit do not pile up. */
void
sc_magnifier_adjust (ScMagnifier *self, int steps) {
  GtkWidget *widget = GTK_WIDGET (self);
  double suitable =
      find_suitable_factor (gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  self->steps = (int) lround ((self->factor - suitable) / STEP) + steps;
  gtk_widget_queue_allocate (widget);
}

static gboolean
fits (GtkWidget *child, int width, int height) {
  int least;
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  if (least > width)
    return FALSE;
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL, NULL);
  return least <= height;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline) {
  ScMagnifier *self = SC_MAGNIFIER (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (self));
  double factor =
      self->active ? MAX (1, find_suitable_factor (width, height) + STEP * self->steps) : 1;
  while (factor > 1 && !fits (child, (int) ceil (width / factor), (int) ceil (height / factor)))
    factor -= STEP;
  self->news |= factor != self->factor;
  self->factor = factor;
  gtk_widget_allocate (child, (int) ceil (width / factor), (int) ceil (height / factor), -1,
                       gsk_transform_scale (NULL, (float) factor, (float) factor));
  if (self->news)
    g_signal_emit (self, changed_signal, 0);
  self->news = FALSE;
}

static void
sc_magnifier_class_init (ScMagnifierClass *class) {
  GTK_WIDGET_CLASS (class)->measure = sc_bin_measure;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  changed_signal = g_signal_new ("changed", SC_TYPE_MAGNIFIER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
sc_magnifier_init (ScMagnifier *self) {
  self->factor = 1;
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
}
