#include "app/card.h"

struct _ScCard {
  AdwBin parent;
  GtkLabel *title;
  AdwBin *controls;
  GtkOverlay *overlay;
  ScPlot *plot;
};

G_DEFINE_FINAL_TYPE (ScCard, sc_card, ADW_TYPE_BIN)

enum {
  PROP_TITLE = 1,
  PROP_CONTROLS,
  PROP_NOTICE
};

ScPlot *
sc_card_get_plot (ScCard *self) {
  return self->plot;
}

static void
on_enlarge (ScCard *self, GtkToggleButton *button) {
  gboolean enlarged = gtk_toggle_button_get_active (button);
  GtkWidget *grid = gtk_widget_get_parent (GTK_WIDGET (self));
  for (GtkWidget *other = gtk_widget_get_first_child (grid); other != NULL;
       other = gtk_widget_get_next_sibling (other))
    gtk_widget_set_visible (other, !enlarged || other == GTK_WIDGET (self));
  gtk_button_set_icon_name (GTK_BUTTON (button),
                            enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (button), enlarged ? _("Show all views again")
                                                             : _("Let this view fill the page"));
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  ScCard *self = SC_CARD (object);
  if (id == PROP_TITLE) {
    gtk_label_set_text (self->title, g_value_get_string (value));
    sc_widget_set_name_for_reading (self->plot, g_value_get_string (value));
  } else if (id == PROP_CONTROLS) {
    adw_bin_set_child (self->controls, g_value_get_object (value));
  } else {
    gtk_overlay_add_overlay (self->overlay, g_value_get_object (value));
  }
}

static void
sc_card_class_init (ScCardClass *class) {
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  object_class->set_property = set_property;
  g_object_class_install_property (object_class, PROP_TITLE,
                                   g_param_spec_string ("title", NULL, NULL, "", G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_CONTROLS,
      g_param_spec_object ("controls", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_NOTICE,
      g_param_spec_object ("notice", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  g_type_ensure (SC_TYPE_PLOT);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("card.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScCard, title);
  gtk_widget_class_bind_template_child (widget_class, ScCard, controls);
  gtk_widget_class_bind_template_child (widget_class, ScCard, overlay);
  gtk_widget_class_bind_template_child (widget_class, ScCard, plot);
  gtk_widget_class_bind_template_callback (widget_class, on_enlarge);
}

static void
sc_card_init (ScCard *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
