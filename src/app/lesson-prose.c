/* A lesson's texts and formulas as widgets. */
#include "app/lesson-panes.h"

#define FORMULA_SCALE 1.1 /* of the text's size */

struct _ScLessonFormula {
  GtkWidget parent;
  ScFormula *formula;
};

G_DEFINE_FINAL_TYPE (ScLessonFormula, sc_lesson_formula, GTK_TYPE_WIDGET)

static ScPoint
draw (GtkWidget *widget, cairo_t *cr) {
  PangoContext *context = gtk_widget_get_pango_context (widget);
  const PangoFontDescription *font = pango_context_get_font_description (context);
  double size = pango_units_to_double (pango_font_description_get_size (font));
  double em = pango_font_description_get_size_is_absolute (font) ? size : size * 96 / 72;
  return sc_formula_draw (SC_LESSON_FORMULA (widget)->formula, context, FORMULA_SCALE * em, cr);
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline) {
  *minimum = *natural =
      orientation == GTK_ORIENTATION_VERTICAL ? (int) ceil (draw (widget, NULL).y) : 0;
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot) {
  ScPoint room = { gtk_widget_get_width (widget), gtk_widget_get_height (widget) };
  ScPoint size = draw (widget, NULL);
  double scale = MIN (1, MAX (room.x, 1) / size.x);
  GdkRGBA colour;
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &colour);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) room.x, (float) room.y));
  cairo_translate (cr, floor ((room.x - scale * size.x) / 2), floor ((1 - scale) * size.y / 2));
  cairo_scale (cr, scale, scale);
  gdk_cairo_set_source_rgba (cr, &colour);
  draw (widget, cr);
  cairo_destroy (cr);
}

static void
finalize (GObject *object) {
  sc_unref (SC_LESSON_FORMULA (object)->formula);
  G_OBJECT_CLASS (sc_lesson_formula_parent_class)->finalize (object);
}

static void
sc_lesson_formula_class_init (ScLessonFormulaClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->measure = measure;
  widget_class->snapshot = snapshot;
  gtk_widget_class_set_css_name (widget_class, "formula");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_MATH);
}

static void
sc_lesson_formula_init (ScLessonFormula *self) {
}

GtkWidget *
sc_lesson_formula_new (const ScProse *prose) {
  ScLessonFormula *self = g_object_new (SC_TYPE_LESSON_FORMULA, NULL);
  self->formula = sc_ref (prose->display);
  sc_prose_name_for_reading (prose, self);
  return GTK_WIDGET (self);
}

GtkWidget *
sc_prose_label_new (const ScProse *prose, const char *css_class) {
  g_autofree char *markup = sc_prose_dup_markup (prose, NULL, NULL, NULL);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "use-markup", TRUE, "label", markup, "wrap",
                                   TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0F, NULL);
  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

void
sc_prose_label_show (GtkWidget *label, const char *markup) {
  if (!g_str_equal (gtk_label_get_label (GTK_LABEL (label)), markup))
    gtk_label_set_markup (GTK_LABEL (label), markup);
}

void
sc_prose_name_for_reading (const ScProse *prose, gpointer widget) {
  g_autofree char *plain = sc_prose_dup_plain (prose, NULL, NULL, NULL);
  sc_widget_set_name_for_reading (widget, plain);
}
