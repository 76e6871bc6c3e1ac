#include "app/setting-row.h"

#include "base/text.h"

struct _ScSettingRow {
  GtkBox parent;
  GtkLabel *title;
  GtkToggleButton *automatic;
  GtkEntry *entry;
  GtkDropDown *menu;
  GtkSwitch *toggle;
  GtkRange *slider; /* in log10 of the value */

  const ScSetting *setting;
  ScDocument *document;
  double lowest, highest, used_value;
  gboolean updating, pressed;
};

G_DEFINE_FINAL_TYPE (ScSettingRow, sc_setting_row, GTK_TYPE_BOX)

enum {
  PROP_SETTING = 1,
  PROP_TITLE
};

static double
get_value (ScSettingRow *self) {
  const ScSettings *settings = &sc_document_get_scene (self->document)->settings;
  return g_str_equal (self->setting->name, "T") ? sc_settings_get_width (settings)
                                                : sc_settings_get (settings, self->setting);
}

/* Errors and thresholds read best as percentages; T is a length, and does not. */
static gboolean
shows_percent (ScSettingRow *self) {
  return self->setting->type == SC_SETTING_FRACTION && self->setting->highest == 1;
}

static char *
format_value (ScSettingRow *self, double value, gboolean automatic) {
  const ScSettings *settings = &sc_document_get_scene (self->document)->settings;
  gboolean unused = g_str_equal (self->setting->name, "ppw") ? settings->unknowns_per_k > 0
                                                             : value < self->setting->lowest;
  if (automatic && (isnan (value) || !gtk_widget_get_visible (GTK_WIDGET (self->automatic))))
    return g_strdup ("auto");
  if (unused)
    return g_strdup ("");
  return shows_percent (self) ? g_strdup_printf ("%.*g%%", automatic ? 3 : 6, 100 * value)
                              : g_strdup_printf ("%.7g", value);
}

static void
update (ScSettingRow *self) {
  if (self->document == NULL)
    return;
  self->updating = TRUE;
  double value = get_value (self);
  gboolean automatic = value == self->setting->automatic;
  value = automatic ? self->used_value : value;
  for (guint i = 0; self->setting->choices != NULL && self->setting->choices[i].name != NULL; i++)
    if (self->setting->choices[i].value == value)
      gtk_drop_down_set_selected (self->menu, i);
  gtk_switch_set_active (self->toggle, self->setting->type == SC_SETTING_FLAG && value != 0);
  gtk_toggle_button_set_active (self->automatic, automatic);
  sc_entry_take_text (self->entry, format_value (self, value, automatic));
  if (self->lowest > 0 && !self->pressed && !isnan (value))
    gtk_range_set_value (self->slider, log10 (MAX (value, self->lowest)));
  self->updating = FALSE;
}

static void
set_value (ScSettingRow *self, double value) {
  if (self->updating || self->document == NULL || value == get_value (self))
    return;
  g_autoptr (ScScene) scene = sc_scene_copy (sc_document_get_scene (self->document));
  sc_settings_set (&scene->settings, self->setting, value);
  (self->pressed ? sc_document_drag : sc_document_edit) (self->document, scene);
}

/* Three digits are as fine as a slider goes, and read well in the box. */
static void
on_slide (ScSettingRow *self) {
  double place = gtk_range_get_value (self->slider),
         value = sc_round_to_digits (pow (10, place), 3);
  set_value (self, place >= log10 (self->highest) - 1e-9
                       ? self->highest
                       : CLAMP (value, self->lowest, self->highest));
}

/* The slider claims the pointer for itself, so only raw events tell when a drag ends. */
static gboolean
on_slider_event (ScSettingRow *self, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type (event);
  if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
    self->pressed = TRUE;
  if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
      type == GDK_GRAB_BROKEN) {
    self->pressed = FALSE;
    sc_document_end_gesture (self->document);
  }
  return GDK_EVENT_PROPAGATE;
}

static void
on_choose (ScSettingRow *self) {
  guint index = gtk_drop_down_get_selected (self->menu);
  if (index != GTK_INVALID_LIST_POSITION)
    set_value (self, self->setting->choices[index].value);
}

static void
on_toggle (ScSettingRow *self) {
  set_value (self, gtk_switch_get_active (self->toggle));
}

static void
on_automatic (ScSettingRow *self) {
  double manual = isnan (self->used_value) ? self->setting->initial : self->used_value;
  set_value (self,
             gtk_toggle_button_get_active (self->automatic) ? self->setting->automatic : manual);
}

static void
commit_text (gpointer data, GtkEntry *entry, const char *text) {
  ScSettingRow *self = data;
  if (*text != '\0')
    sc_document_set (self->document, self->setting->name, text);
  update (self);
}

static void
bind (gpointer row, gpointer document) {
  ScSettingRow *self = row;
  self->document = document;
  sc_follow (document, "changed", update, self);
  update (self);
}

void
sc_setting_rows_bind (gpointer root, ScDocument *document) {
  sc_widget_for_each (root, SC_TYPE_SETTING_ROW, bind, document);
}

void
sc_setting_row_set_range (ScSettingRow *self, double lowest, double highest) {
  if (self->pressed || (lowest == self->lowest && highest == self->highest))
    return;
  self->lowest = lowest;
  self->highest = highest;
  self->updating = TRUE;
  gtk_range_set_range (self->slider, log10 (lowest), log10 (highest));
  gtk_range_set_increments (self->slider, 0.025, log10 (2));
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->slider), TRUE);
  gtk_widget_set_visible (GTK_WIDGET (self->automatic), !isnan (self->setting->automatic));
  update (self);
}

void
sc_setting_row_set_used_value (ScSettingRow *self, double value) {
  self->used_value = value;
  update (self);
}

static void
set_setting (ScSettingRow *self, const ScSetting *setting) {
  self->setting = setting;
  gtk_widget_set_name (GTK_WIDGET (self), setting->name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), _ (setting->help));
  gtk_widget_set_visible (GTK_WIDGET (self->menu), setting->type == SC_SETTING_CHOICE);
  gtk_widget_set_visible (GTK_WIDGET (self->toggle), setting->type == SC_SETTING_FLAG);
  gtk_widget_set_visible (GTK_WIDGET (self->entry), setting->type < SC_SETTING_CHOICE);
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  for (const ScChoice *choice = setting->choices; choice != NULL && choice->name != NULL; choice++)
    gtk_string_list_append (labels, _ (choice->label));
  gtk_drop_down_set_model (self->menu, G_LIST_MODEL (labels));
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  ScSettingRow *self = SC_SETTING_ROW (object);
  const char *text = g_value_get_string (value);
  if (id == PROP_SETTING) {
    set_setting (self, sc_setting_find (text));
    return;
  }
  gtk_label_set_text (self->title, text);
  gpointer controls[] = { self->entry, self->menu, self->toggle, self->slider };
  for (size_t i = 0; i < G_N_ELEMENTS (controls); i++)
    sc_widget_set_name_for_reading (controls[i], text);
}

static void
sc_setting_row_class_init (ScSettingRowClass *class) {
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  object_class->set_property = set_property;
  g_object_class_install_property (
      object_class, PROP_SETTING,
      g_param_spec_string ("setting", NULL, NULL, NULL, G_PARAM_WRITABLE));
  g_object_class_install_property (
      object_class, PROP_TITLE, g_param_spec_string ("title", NULL, NULL, NULL, G_PARAM_WRITABLE));
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("setting-row.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, title);
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, automatic);
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, entry);
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, menu);
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, toggle);
  gtk_widget_class_bind_template_child (widget_class, ScSettingRow, slider);
  gtk_widget_class_bind_template_callback (widget_class, on_slide);
  gtk_widget_class_bind_template_callback (widget_class, on_slider_event);
  gtk_widget_class_bind_template_callback (widget_class, on_choose);
  gtk_widget_class_bind_template_callback (widget_class, on_toggle);
  gtk_widget_class_bind_template_callback (widget_class, on_automatic);
}

static void
sc_setting_row_init (ScSettingRow *self) {
  self->used_value = NAN;
  gtk_widget_init_template (GTK_WIDGET (self));
  sc_entry_on_commit (self->entry, commit_text, self);
}
