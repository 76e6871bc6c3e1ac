#include "app/explore-page.h"

#include "app/panes.h"
#include "app/preferences.h"
#include "app/sidebar.h"
#include "app/split.h"

struct _ScExplorePage {
  GtkBox parent;
  ScSidebar *sidebar;
  ScFieldPane *field;
  ScMatrixPane *matrices;
  ScRowPane *row;
  ScDetailPane *detail;
  ScSplit *field_width, *field_height, *row_width;
  ScInspector *inspector;
};

G_DEFINE_FINAL_TYPE (ScExplorePage, sc_explore_page, GTK_TYPE_BOX)

/* Keys that a focused plot has no use for. */
static gboolean
on_key (ScExplorePage *self, guint key, guint code, GdkModifierType modifiers) {
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  return SC_IS_PLOT (focus) && sc_inspector_handle_key (self->inspector, key, modifiers);
}

void
sc_explore_page_bind (ScExplorePage *self, ScDocument *document, ScExplorer *explorer) {
  self->inspector = sc_inspector_new (document, explorer);
  ScModels models = { document, explorer, self->inspector };
  sc_sidebar_bind (self->sidebar, document, explorer);
  sc_field_pane_bind (self->field, models);
  sc_matrix_pane_bind (self->matrices, models);
  sc_row_pane_bind (self->row, models);
  sc_detail_pane_bind (self->detail, models);
  sc_preferences_bind ("sidebar-visible", self, "sidebar-visible");
  sc_preferences_bind ("field-width", self->field_width, "share");
  sc_preferences_bind ("field-height", self->field_height, "share");
  sc_preferences_bind ("row-width", self->row_width, "share");
}

void
sc_explore_page_pin (ScExplorePage *self, ScPlace row) {
  sc_inspector_pin (self->inspector, row);
}

/* So that the keys of the tools work from the start. */
static gboolean
grab_focus (GtkWidget *widget) {
  GtkWidget *card = adw_bin_get_child (ADW_BIN (SC_EXPLORE_PAGE (widget)->field));
  return gtk_widget_grab_focus (GTK_WIDGET (sc_card_get_plot (SC_CARD (card))));
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec) {
  g_value_set_boolean (value,
                       gtk_widget_get_visible (GTK_WIDGET (SC_EXPLORE_PAGE (object)->sidebar)));
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  gtk_widget_set_visible (GTK_WIDGET (SC_EXPLORE_PAGE (object)->sidebar),
                          g_value_get_boolean (value));
}

static void
finalize (GObject *object) {
  g_clear_object (&SC_EXPLORE_PAGE (object)->inspector);
  G_OBJECT_CLASS (sc_explore_page_parent_class)->finalize (object);
}

static void
sc_explore_page_class_init (ScExplorePageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  G_OBJECT_CLASS (class)->get_property = get_property;
  G_OBJECT_CLASS (class)->set_property = set_property;
  g_object_class_install_property (
      G_OBJECT_CLASS (class), 1,
      g_param_spec_boolean ("sidebar-visible", NULL, NULL, TRUE, G_PARAM_READWRITE));
  widget_class->grab_focus = grab_focus;
  g_type_ensure (SC_TYPE_SPLIT);
  g_type_ensure (SC_TYPE_SIDEBAR);
  g_type_ensure (SC_TYPE_CARD);
  g_type_ensure (SC_TYPE_FIELD_PANE);
  g_type_ensure (SC_TYPE_MATRIX_PANE);
  g_type_ensure (SC_TYPE_ROW_PANE);
  g_type_ensure (SC_TYPE_DETAIL_PANE);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("explore-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, sidebar);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, field);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, matrices);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, row);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, detail);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, field_width);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, field_height);
  gtk_widget_class_bind_template_child (widget_class, ScExplorePage, row_width);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
sc_explore_page_init (ScExplorePage *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
