#include "app/notice.h"

#define LONGEST_TEXT 900 /* characters; a message may quote a file */

struct _ScNotice {
  AdwBin parent;
  GtkImage *icon;
  GtkLabel *label;
  GtkButton *button;
};

G_DEFINE_FINAL_TYPE (ScNotice, sc_notice, ADW_TYPE_BIN)

void
sc_notice_show (ScNotice *self, ScMessage message) {
  GtkWidget *widget = GTK_WIDGET (self);
  char *text = g_utf8_make_valid (message.text != NULL ? message.text : "", -1);
  if (g_utf8_strlen (text, -1) > LONGEST_TEXT)
    *g_utf8_offset_to_pointer (text, LONGEST_TEXT) = '\0';
  if (!g_str_equal (text, gtk_label_get_text (self->label)))
    gtk_widget_set_visible (widget, message.text != NULL);
  sc_label_take_text (self->label, text);
  sc_widget_set_class (widget, "alarming", message.alarming);
  gtk_image_set_from_icon_name (self->icon, message.alarming ? "dialog-warning-symbolic"
                                                             : "dialog-information-symbolic");
  gtk_widget_set_visible (GTK_WIDGET (self->button), message.button != NULL);
  if (message.button != NULL) {
    gtk_button_set_label (self->button, message.button);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (self->button), message.action);
  }
}

const char *
sc_notice_get_text (ScNotice *self) {
  return gtk_widget_get_visible (GTK_WIDGET (self)) ? gtk_label_get_text (self->label) : NULL;
}

static void
on_dismiss (ScNotice *self) {
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
sc_notice_class_init (ScNoticeClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("notice.ui"));
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_bind_template_child (widget_class, ScNotice, icon);
  gtk_widget_class_bind_template_child (widget_class, ScNotice, label);
  gtk_widget_class_bind_template_child (widget_class, ScNotice, button);
  gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
}

static void
sc_notice_init (ScNotice *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
