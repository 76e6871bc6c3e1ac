#include "app/card.h"

struct _ScCard {
  AdwBin parent;
  GtkLabel *title;
  AdwBin *heading, *controls, *tools;
  GtkWidget *fit;
  GtkOverlay *overlay;
  ScPlot *plot;
  GPtrArray *hidden; /* the widgets that make room for it */
  ScSubjectFunc amend;
  gpointer amend_data;
};

G_DEFINE_FINAL_TYPE (ScCard, sc_card, ADW_TYPE_BIN)

enum {
  PROP_TITLE = 1,
  PROP_CHOOSER,
  PROP_CONTROLS,
  PROP_TOOLS,
  PROP_NOTICE
};

ScPlot *
sc_card_get_plot (ScCard *self) {
  return self->plot;
}

void
sc_card_set_title (ScCard *self, const char *title) {
  if (g_str_equal (title, gtk_label_get_text (self->title)))
    return;
  gtk_label_set_text (self->title, title);
  sc_widget_set_name_for_reading (self->plot, title);
}

static void
clear_subject (gpointer data) {
  ScSubject *subject = data;
  g_free (subject->title);
  sc_unref (subject->view);
  sc_unref (subject->result);
  sc_unref (subject->pinned);
}

ScSubject *
sc_card_new_subject (ScCard *self) {
  ScSubject *subject = sc_shared_new (sizeof (ScSubject), clear_subject);
  subject->title = g_strdup (gtk_label_get_text (self->title));
  /* A message is not a figure, and an old picture must not be saved as the present one. */
  if (sc_frame_get_size (sc_plot_get_frame (self->plot)).x > 0 && !sc_plot_is_stale (self->plot))
    subject->view = sc_plot_dup_view (self->plot);
  if (self->amend != NULL)
    self->amend (self->amend_data, subject);
  return subject;
}

void
sc_card_set_subject_func (ScCard *self, ScSubjectFunc amend, gpointer data) {
  self->amend = amend;
  self->amend_data = data;
}

static gboolean
holds_all_views (GtkWidget *widget) {
  return GTK_IS_GRID (widget) || gtk_widget_has_css_class (widget, "views") ||
         GTK_IS_STACK (gtk_widget_get_parent (widget)) || GTK_IS_ROOT (widget);
}

/* Hides the siblings at every level, and later shows those again that it hid. */
static void
on_enlarge (ScCard *self, GtkToggleButton *button) {
  gboolean enlarged = gtk_toggle_button_get_active (button);
  for (guint i = 0; i < self->hidden->len; i++)
    gtk_widget_set_visible (self->hidden->pdata[i], TRUE);
  g_ptr_array_set_size (self->hidden, 0);
  for (GtkWidget *kept = GTK_WIDGET (self); enlarged && !holds_all_views (kept);
       kept = gtk_widget_get_parent (kept))
    for (GtkWidget *other = gtk_widget_get_first_child (gtk_widget_get_parent (kept));
         other != NULL; other = gtk_widget_get_next_sibling (other))
      if (other != kept && gtk_widget_get_visible (other)) {
        g_ptr_array_add (self->hidden, g_object_ref (other));
        gtk_widget_set_visible (other, FALSE);
      }
  gtk_button_set_icon_name (GTK_BUTTON (button),
                            enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (button), enlarged ? _ ("Show all views again")
                                                             : _ ("Let this view fill the page"));
}

static void
on_zoom (ScCard *self) {
  gtk_widget_set_visible (self->fit, sc_plot_is_zoomed (self->plot));
}

static void
on_fit (ScCard *self) {
  sc_plot_fit (self->plot);
}

static void
take_chosen_title (ScCard *self, GParamSpec *unused, GtkDropDown *chooser) {
  sc_card_set_title (self,
                     gtk_string_object_get_string (gtk_drop_down_get_selected_item (chooser)));
}

/* The button's own label may shorten, so that a long choice does not widen the card. */
static void
set_chooser (ScCard *self, GtkDropDown *chooser) {
  g_autoptr (GtkListItemFactory) full = g_object_ref (gtk_drop_down_get_factory (chooser));
  g_autoptr (GtkListItemFactory) shortened =
      gtk_builder_list_item_factory_new_from_resource (NULL, SC_RESOURCE ("card-choice.ui"));
  gtk_drop_down_set_list_factory (chooser, full);
  gtk_drop_down_set_factory (chooser, shortened);
  gtk_widget_set_visible (GTK_WIDGET (self->title), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->heading), TRUE);
  adw_bin_set_child (self->heading, GTK_WIDGET (chooser));
  sc_follow (chooser, "notify::selected", take_chosen_title, self);
}

/* A builder fills in a chooser's items after it has handed the chooser over. */
static void
on_realize (ScCard *self) {
  GtkWidget *chooser = adw_bin_get_child (self->heading);
  if (chooser != NULL)
    take_chosen_title (self, NULL, GTK_DROP_DOWN (chooser));
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  ScCard *self = SC_CARD (object);
  if (id == PROP_TITLE)
    sc_card_set_title (self, g_value_get_string (value));
  else if (id == PROP_CHOOSER)
    set_chooser (self, g_value_get_object (value));
  else if (id == PROP_NOTICE)
    gtk_overlay_add_overlay (self->overlay, g_value_get_object (value));
  else
    adw_bin_set_child (id == PROP_TOOLS ? self->tools : self->controls, g_value_get_object (value));
}

static void
dispose (GObject *object) {
  g_clear_pointer (&SC_CARD (object)->hidden, g_ptr_array_unref);
  G_OBJECT_CLASS (sc_card_parent_class)->dispose (object);
}

static void
sc_card_class_init (ScCardClass *class) {
  static const char *const widgets[] = { "chooser", "controls", "tools", "notice" };
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  object_class->dispose = dispose;
  object_class->set_property = set_property;
  g_object_class_install_property (object_class, PROP_TITLE,
                                   g_param_spec_string ("title", NULL, NULL, "", G_PARAM_WRITABLE));
  for (guint i = 0; i < G_N_ELEMENTS (widgets); i++)
    g_object_class_install_property (
        object_class, PROP_CHOOSER + i,
        g_param_spec_object (widgets[i], NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
  g_type_ensure (SC_TYPE_PLOT);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("card.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScCard, title);
  gtk_widget_class_bind_template_child (widget_class, ScCard, heading);
  gtk_widget_class_bind_template_child (widget_class, ScCard, controls);
  gtk_widget_class_bind_template_child (widget_class, ScCard, tools);
  gtk_widget_class_bind_template_child (widget_class, ScCard, fit);
  gtk_widget_class_bind_template_child (widget_class, ScCard, overlay);
  gtk_widget_class_bind_template_child (widget_class, ScCard, plot);
  gtk_widget_class_bind_template_callback (widget_class, on_enlarge);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom);
  gtk_widget_class_bind_template_callback (widget_class, on_fit);
  gtk_widget_class_bind_template_callback (widget_class, on_realize);
}

static void
sc_card_init (ScCard *self) {
  self->hidden = g_ptr_array_new_with_free_func (g_object_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
}
