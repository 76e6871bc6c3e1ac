#include "app/sidebar.h"

#include "app/item-list.h"
#include "app/setting-row.h"
#include "plot/scene-layer.h"

#define HIGHEST_K 16384
#define LOWEST_XI 1e-5

struct _ScSidebar {
  GtkBox parent;
  ScItemList *obstacles, *waves, *probes;
  ScSettingRow *k, *xi, *width, *k1;
  GtkWidget *window, *threshold, *formulation;
  GtkLabel *wavelength, *origin;
  ScDocument *document;
  ScExplorer *explorer;
};

G_DEFINE_FINAL_TYPE (ScSidebar, sc_sidebar, GTK_TYPE_BOX)

static void
update_controls (ScSidebar *self) {
  const ScScene *scene = sc_document_get_scene (self->document);
  const ScSettings *settings = &scene->settings;
  double unit = sc_scene_layer_get_wavenumber_unit (scene), wavelength = 2 * G_PI / settings->k;
  double count = sc_scene_get_perimeter (scene) / wavelength;
  sc_setting_row_set_range (self->k, MIN (unit, settings->k), MAX (HIGHEST_K * unit, settings->k));
  sc_label_take_text (self->wavelength, g_strdup_printf (_ ("λ = %.3g, so the boundary is %.*f λ"),
                                                         wavelength, count < 10, count));

  gboolean windowed = settings->placement != SC_PLACEMENT_NONE;
  gboolean correlated = windowed && !sc_placement_is_geometric (settings->placement);
  gtk_widget_set_sensitive (GTK_WIDGET (self->xi), correlated);
  gtk_widget_set_sensitive (self->threshold, correlated);
  gtk_widget_set_sensitive (GTK_WIDGET (self->k1), correlated);
  gtk_widget_set_sensitive (self->window, windowed);
  gtk_widget_set_sensitive (self->formulation,
                            scene->obstacles->len == 0 ||
                                sc_scene_count_condition (scene, SC_BOUNDARY_SOFT) > 0);
}

static char *
describe_origin (const ScReport *report) {
  if (report->unknowns == 0)
    return g_strdup (_ ("Nothing to compress yet"));
  if (report->placement == SC_PLACEMENT_NONE)
    return g_strdup (_ ("The full matrix, solved by LU"));
  if (!report->compressed)
    return g_strdup_printf (_ ("Dense, since k is not above k1 = %g"), report->k1);
  if (sc_placement_is_geometric (report->placement))
    return g_strdup (_ ("From geometry alone"));
  return g_strdup_printf (report->placement == SC_PLACEMENT_RECOMPRESS
                              ? _ ("Recompressed from k = %.4g up")
                              : _ ("From a dense solve at k = %.4g"),
                          report->k1);
}

static void
update_from_result (ScSidebar *self) {
  const ScExploration *state = sc_explorer_get (self->explorer);
  if (state->result == NULL) {
    gtk_label_set_text (self->origin, "");
    return;
  }
  if (!state->result_current)
    return;
  sc_setting_row_set_used_value (self->xi, state->result->xi);
  sc_label_take_text (self->origin, describe_origin (state->result->report));
}

void
sc_sidebar_bind (ScSidebar *self, ScDocument *document, ScExplorer *explorer) {
  const ScSetting *width = sc_setting_find ("T");
  self->document = document;
  self->explorer = explorer;
  sc_setting_rows_bind (self, document);
  sc_setting_row_set_range (self->xi, LOWEST_XI, 1);
  sc_setting_row_set_range (self->width, width->lowest, width->highest);
  sc_item_list_bind (self->obstacles, document, SC_ITEM_OBSTACLE,
                     _ ("None yet. Draw one in the field view."));
  sc_item_list_bind (self->waves, document, SC_ITEM_WAVE, _ ("None yet, so the field is zero."));
  sc_item_list_bind (self->probes, document, SC_ITEM_PROBE,
                     _ ("Points where the report gives the field."));
  sc_follow (document, "changed", update_controls, self);
  sc_follow (explorer, "changed", update_from_result, self);
  update_controls (self);
}

static void
sc_sidebar_class_init (ScSidebarClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_type_ensure (SC_TYPE_ITEM_LIST);
  g_type_ensure (SC_TYPE_SETTING_ROW);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("sidebar.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, obstacles);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, waves);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, probes);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, k);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, xi);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, width);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, k1);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, window);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, threshold);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, formulation);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, wavelength);
  gtk_widget_class_bind_template_child (widget_class, ScSidebar, origin);
}

static void
sc_sidebar_init (ScSidebar *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
