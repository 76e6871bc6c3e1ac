/* Walks an SVG document as a renderer would. Coordinates stay in its user units, with y flipped. */
#include "formats/outline/svg.h"

#include "formats/outline/readers.h"
#include "scene/plane.h"

#define MOST_REREAD_BYTES 256e6 /* of attributes, with every repetition by <use> */

typedef struct {
  ScDrawing *drawing;
  GHashTable *elements; /* by id */
  ScSvgSheet *sheet;
  ScBox page;
  gboolean take_unseen; /* shapes without paint, and a white background */
  double bytes_read;
} Reader;

/* What an element inherits. */
typedef struct {
  cairo_matrix_t matrix;
  ScPoint viewport;
  gboolean invisible, filled, white, stroked;
  int depth;
} Context;

static gboolean walk (Reader *reader, const xmlNode *element, const xmlNode *user, Context context,
                      GError **error);

static gboolean
is_one_of (const char *value, const char *words) {
  for (size_t length; value != NULL && *words != '\0'; words += length + (words[length] == ' ')) {
    length = strcspn (words, " ");
    if (strlen (value) == length && g_ascii_strncasecmp (value, words, length) == 0)
      return TRUE;
  }
  return FALSE;
}

static void
collect (Reader *reader, const xmlNode *element) {
  char *id = sc_svg_dup_attribute (element, "id");
  if (id != NULL && !g_hash_table_contains (reader->elements, id))
    g_hash_table_insert (reader->elements, id, (gpointer) element);
  else
    g_free (id);
  if (g_str_equal (sc_svg_get_name (element), "style")) {
    xmlChar *css = xmlNodeGetContent (element);
    if (css != NULL && !sc_svg_sheet_add (reader->sheet, (const char *) css))
      sc_drawing_note (
          reader->drawing,
          _ ("Style rules with compound selectors were ignored; what they hide is included."));
    xmlFree (css);
    return;
  }
  for (const xmlNode *child = element->children; child != NULL; child = child->next)
    if (sc_svg_get_name (child) != NULL)
      collect (reader, child);
}

static gboolean
is_set (const char *value) {
  return value != NULL && !is_one_of (value, "inherit");
}

static gboolean
is_hidden (const ScSvgStyle *style) {
  const char *opacity = style->values[SC_SVG_OPACITY];
  char *end = NULL;
  return is_one_of (style->values[SC_SVG_DISPLAY], "none") ||
         (opacity != NULL && g_ascii_strtod (opacity, &end) <= 0 && end != opacity);
}

static void
inherit (Context *context, const ScSvgStyle *style) {
  char *const *values = style->values;
  if (is_set (values[SC_SVG_VISIBILITY]))
    context->invisible = is_one_of (values[SC_SVG_VISIBILITY], "hidden collapse");
  if (is_set (values[SC_SVG_FILL])) {
    context->filled = !is_one_of (values[SC_SVG_FILL], "none transparent");
    context->white = is_one_of (values[SC_SVG_FILL], "white #fff #ffffff rgb(255,255,255)");
  }
  if (is_set (values[SC_SVG_STROKE]))
    context->stroked = !is_one_of (values[SC_SVG_STROKE], "none transparent");
}

static gboolean
is_background (const Reader *reader, const Context *context, const GArray *chain) {
  if (!context->white || context->stroked || chain->len != 4)
    return FALSE;
  ScBox box = SC_BOX_EMPTY, page = reader->page;
  for (guint i = 0; i < chain->len; i++) {
    ScPoint corner = sc_point_transform (sc_chain_get (chain, i)->end, &context->matrix);
    box = sc_box_union (box, sc_box_around (corner, 0.01 * sc_box_get_size (page)));
  }
  return box.min.x <= page.min.x && box.min.y <= page.min.y && box.max.x >= page.max.x &&
         box.max.y >= page.max.y;
}

static gboolean
add_shape (Reader *reader, const xmlNode *element, const Context *context, GError **error) {
  if (context->invisible || (!context->filled && !context->stroked && !reader->take_unseen)) {
    sc_drawing_skip (reader->drawing, context->invisible ? _ ("hidden elements")
                                                         : _ ("shapes without fill or stroke"));
    return TRUE;
  }
  g_autoptr (GPtrArray) chains = sc_svg_read_shape (element, context->viewport, error);
  for (guint i = 0; chains != NULL && i < chains->len; i++)
    if (!reader->take_unseen && is_background (reader, context, chains->pdata[i]))
      sc_drawing_skip (reader->drawing, _ ("white background"));
    else if (!sc_drawing_add (reader->drawing, chains->pdata[i], &context->matrix,
                              context->filled ? SC_PIECE_FILLED : SC_PIECE_OPEN, error))
      return FALSE;
  return chains != NULL;
}

static gboolean
apply_position (const xmlNode *element, Context *context, GError **error) {
  ScPoint at = { 0, 0 };
  if (!sc_svg_read_length (element, "x", context->viewport.x, &at.x, error) ||
      !sc_svg_read_length (element, "y", context->viewport.y, &at.y, error))
    return FALSE;
  cairo_matrix_translate (&context->matrix, at.x, at.y);
  return TRUE;
}

static gboolean
read_size (const xmlNode *element, ScPoint whole, ScPoint *size, GError **error) {
  return sc_svg_read_length (element, "width", whole.x, &size->x, error) &&
         sc_svg_read_length (element, "height", whole.y, &size->y, error);
}

/* The size that a <use> gives overrides the element's own. */
static gboolean
enter_viewport (const xmlNode *element, const xmlNode *user, Context *context, GError **error) {
  ScPoint size = context->viewport;
  if (!apply_position (element, context, error) ||
      !read_size (element, context->viewport, &size, error) ||
      (user != NULL && !read_size (user, context->viewport, &size, error)))
    return FALSE;
  context->viewport = size;
  sc_svg_apply_view_box (element, &context->viewport, &context->matrix);
  return TRUE;
}

/* All but an element's children. */
static gboolean
enter (Reader *reader, const xmlNode *element, const xmlNode *user, const ScSvgStyle *style,
       Context *context, GError **error) {
  const char *name = sc_svg_get_name (element);
  char *const *values = style->values;
  for (int p = SC_SVG_CLIP_PATH; p <= SC_SVG_MASK; p++)
    if (values[p] != NULL && !is_one_of (values[p], "none"))
      sc_drawing_note (reader->drawing,
                       _ ("Clipping and masks were ignored: shapes count in full."));
  inherit (context, style);
  if (!sc_svg_apply_transform (values[SC_SVG_TRANSFORM], values[SC_SVG_TRANSFORM_ORIGIN],
                               context->viewport, &context->matrix, error))
    return FALSE;
  if (sc_svg_is_shape (name))
    return add_shape (reader, element, context, error);
  if (g_str_equal (name, "use"))
    return apply_position (element, context, error);
  return context->depth == 0 || !is_one_of (name, "svg symbol") ||
         enter_viewport (element, user, context, error);
}

static gboolean
follow_link (Reader *reader, const xmlNode *user, Context context, GError **error) {
  g_autofree char *link = sc_svg_dup_attribute (user, "href");
  gboolean local = link != NULL && *link == '#';
  const xmlNode *target = local ? g_hash_table_lookup (reader->elements, link + 1) : NULL;
  if (target == NULL)
    sc_drawing_skip (reader->drawing,
                     local ? _ ("links to missing elements") : _ ("links to other files"));
  return target == NULL || walk (reader, target, user, context, error);
}

/* A <switch> shows its first child that needs no extension. */
static gboolean
walk_children (Reader *reader, const xmlNode *element, Context context, GError **error) {
  gboolean chooses = g_str_equal (sc_svg_get_name (element), "switch");
  for (const xmlNode *child = element->children; child != NULL; child = child->next) {
    const char *name = sc_svg_get_name (child);
    reader->bytes_read++;
    if (child->type == XML_ENTITY_REF_NODE)
      sc_drawing_skip (reader->drawing, _ ("XML entities"));
    if (name == NULL || (chooses && (is_one_of (name, "foreignObject title desc metadata") ||
                                     xmlHasProp (child, (const xmlChar *) "requiredExtensions"))))
      continue;
    if (!walk (reader, child, NULL, context, error))
      return FALSE;
    if (chooses)
      break;
  }
  return TRUE;
}

static gboolean
count_bytes (Reader *reader, const xmlNode *element, GError **error) {
  for (const xmlAttr *attribute = element->properties; attribute != NULL;
       attribute = attribute->next)
    for (const xmlNode *part = attribute->children; part != NULL; part = part->next)
      reader->bytes_read += SC_SVG_N_PROPERTIES + xmlStrlen (part->content);
  return reader->bytes_read <= MOST_REREAD_BYTES ||
         sc_fail (error, SC_ERROR_LIMIT,
                  _ ("the drawing expands to more than the limit of %.0f MB."),
                  MOST_REREAD_BYTES / 1e6);
}

/* `user` is the <use> that refers to the element, or NULL. */
static gboolean
walk (Reader *reader, const xmlNode *element, const xmlNode *user, Context context,
      GError **error) {
  const char *name = sc_svg_get_name (element);
  if (!sc_drawing_visit (reader->drawing, context.depth, error))
    return sc_fail_on_line (error, xmlGetLineNo (element));
  gboolean group =
      is_one_of (name, "svg g a switch") || (user != NULL && is_one_of (name, "symbol"));
  if (!group && !g_str_equal (name, "use") && !sc_svg_is_shape (name)) {
    if (is_one_of (name, "text flowRoot"))
      sc_drawing_skip (reader->drawing, _ ("text that was not converted to paths"));
    else if (is_one_of (name, "image foreignObject"))
      sc_drawing_skip (reader->drawing, _ ("pictures"));
    return TRUE;
  }
  g_auto (ScSvgStyle) style = { 0 };
  sc_svg_style_init (&style, reader->sheet, element);
  gboolean hidden = is_hidden (&style);
  if (!count_bytes (reader, element, error) ||
      (!hidden && !enter (reader, element, user, &style, &context, error)))
    return sc_fail_on_line (error, xmlGetLineNo (element));
  context.depth++;
  if (hidden)
    sc_drawing_skip (reader->drawing, _ ("hidden elements"));
  if (hidden || sc_svg_is_shape (name))
    return TRUE;
  return (group ? walk_children : follow_link) (reader, element, context, error);
}

/* Of the map from the viewBox to the page, only a stretch matters. */
static Context
start_context (Reader *reader, const xmlNode *root) {
  Context context = { .filled = TRUE };
  ScBox box = { { 0, 0 }, { 100, 100 } };
  gboolean has_box = sc_svg_read_view_box (root, &box);
  ScPoint size = has_box ? sc_point_minus (box.max, box.min) : (ScPoint){ 100, 100 }, page = size;
  read_size (root, size, &page, NULL);
  if (!has_box)
    box = (ScBox){ { 0, 0 }, page };
  cairo_matrix_t fit;
  cairo_matrix_init_identity (&fit);
  context.viewport = page;
  sc_svg_apply_view_box (root, &context.viewport, &fit);
  double stretch = fit.xx > 0 && fit.yy > 0 ? fit.yy / fit.xx : 1;
  cairo_matrix_init_scale (&context.matrix, 1, -stretch);
  reader->page = sc_chord_get_bounds (sc_point_transform (box.min, &context.matrix),
                                      sc_point_transform (box.max, &context.matrix), 0);
  return context;
}

gboolean
sc_read_svg (const char *text, ScDrawing *drawing, GError **error) {
  g_autoptr (xmlDoc) document = sc_svg_parse (text, error);
  if (document == NULL)
    return FALSE;
  const xmlNode *root = xmlDocGetRootElement (document);
  g_autoptr (GHashTable) elements = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (ScSvgSheet) sheet = sc_svg_sheet_new ();
  Reader reader = { .drawing = drawing, .elements = elements, .sheet = sheet };
  collect (&reader, root);
  Context context = start_context (&reader, root);
  if (!walk (&reader, root, NULL, context, error))
    return FALSE;
  if (drawing->segment_count > 0)
    return TRUE;
  /* With nothing else in the file, the shapes that do not show must be what is meant. */
  g_tree_remove_all (drawing->skipped);
  drawing->visits = 0;
  reader.take_unseen = TRUE;
  return walk (&reader, root, NULL, context, error);
}
