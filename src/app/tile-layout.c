#include "app/tile-layout.h"

#define GAP 12

static int
find_least_width (GtkWidget *widget) {
  int widest = 1, least;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child)) {
    gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    widest = MAX (widest, least);
  }
  return widest;
}

/* Returns the height. */
static int
lay_out (GtkWidget *widget, int width, gboolean place) {
  int least = find_least_width (widget), columns = MAX (1, (width + GAP) / (least + GAP));
  GtkAllocation cell = { .width = MAX (least, (width + GAP) / columns - GAP) };
  for (GtkWidget *first = gtk_widget_get_first_child (widget), *next; first != NULL; first = next) {
    cell.height = 0;
    next = first;
    for (int i = 0; i < columns && next != NULL; i++, next = gtk_widget_get_next_sibling (next)) {
      int height;
      gtk_widget_measure (next, GTK_ORIENTATION_VERTICAL, cell.width, NULL, &height, NULL, NULL);
      cell.height = MAX (cell.height, height);
    }
    for (cell.x = 0; place && first != next; first = gtk_widget_get_next_sibling (first)) {
      gtk_widget_size_allocate (first, &cell, -1);
      cell.x += cell.width + GAP;
    }
    cell.y += cell.height + GAP;
  }
  return MAX (0, cell.y - GAP);
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget) {
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline) {
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = *natural = find_least_width (widget);
  else
    *minimum = *natural = for_size < 0 ? 0 : lay_out (widget, for_size, FALSE);
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline) {
  lay_out (widget, width, TRUE);
}

GtkLayoutManager *
sc_tile_layout_new (void) {
  return gtk_custom_layout_new (get_request_mode, measure, allocate);
}
