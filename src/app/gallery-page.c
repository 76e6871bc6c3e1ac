#include "app/gallery-page.h"

#include "app/chore.h"
#include "app/tile-layout.h"
#include "base/shared.h"
#include "formats/gallery.h"

#include "thumbnails/thumbnails-resource.h"

struct _ScGalleryPage {
  AdwBin parent;
  GtkBox *groups;
};

G_DEFINE_FINAL_TYPE (ScGalleryPage, sc_gallery_page, ADW_TYPE_BIN)

typedef struct {
  const char *name;
  GdkTexture *texture;
} Thumbnail;

static void
clear_thumbnail (gpointer data) {
  g_clear_object (&((Thumbnail *) data)->texture);
}

static gpointer
decode (gconstpointer input, GError **error) {
  Thumbnail *thumbnail = (Thumbnail *) input;
  g_autofree char *path = g_strdup_printf (SC_RESOURCE ("thumbnails/%s.jpg"), thumbnail->name);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (sc_thumbnails_get_resource (), path, 0, error);
  thumbnail->texture = bytes != NULL ? gdk_texture_new_from_bytes (bytes, error) : NULL;
  return thumbnail->texture != NULL ? sc_ref (thumbnail) : NULL;
}

static void
show_thumbnail (gpointer picture, gconstpointer input, gconstpointer decoded, const GError *error) {
  if (decoded != NULL)
    gtk_picture_set_paintable (picture, GDK_PAINTABLE (((const Thumbnail *) decoded)->texture));
}

static void
add_tile (GtkBox *tiles, const ScGalleryEntry *entry) {
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("gallery-tile.ui"));
  GtkWidget *button = GTK_WIDGET (gtk_builder_get_object (builder, "button"));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "title")), _ (entry->title));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "note")), _ (entry->note));
  gtk_widget_set_name (button, entry->name);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", entry->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.example");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (entry->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  _ (entry->note), -1);
  gtk_box_append (tiles, button);

  Thumbnail *thumbnail = sc_shared_new (sizeof (Thumbnail), clear_thumbnail);
  thumbnail->name = entry->name;
  sc_chore_run (gtk_builder_get_object (builder, "picture"), decode, thumbnail, show_thumbnail);
  sc_unref (thumbnail);
}

static GtkBox *
add_group (ScGalleryPage *self, const char *title) {
  GtkWidget *heading = gtk_label_new (title), *tiles = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_label_set_xalign (GTK_LABEL (heading), 0);
  gtk_widget_add_css_class (heading, "title-3");
  gtk_widget_set_layout_manager (tiles, sc_tile_layout_new ());
  gtk_box_append (self->groups, heading);
  gtk_box_append (self->groups, tiles);
  return GTK_BOX (tiles);
}

/* When it is first shown, so that a window starts without it. */
static void
fill (ScGalleryPage *self) {
  GtkBox *tiles = NULL;
  if (gtk_widget_get_first_child (GTK_WIDGET (self->groups)) != NULL)
    return;
  for (const ScGalleryEntry *entry = sc_gallery_list (); entry->name != NULL; entry++) {
    if (tiles == NULL || entry->group != entry[-1].group)
      tiles = add_group (self, sc_gallery_group_get_title (entry->group));
    add_tile (tiles, entry);
  }
}

static void
sc_gallery_page_class_init (ScGalleryPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_set_template_from_resource (widget_class, SC_RESOURCE ("gallery-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, ScGalleryPage, groups);
  gtk_widget_class_bind_template_callback (widget_class, fill);
}

static void
sc_gallery_page_init (ScGalleryPage *self) {
  gtk_widget_init_template (GTK_WIDGET (self));
}
