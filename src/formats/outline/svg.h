/* What the parts of the SVG reader share. */
#pragma once

#include "formats/outline/drawing.h"

#include <libxml/tree.h>

/* The document, from UTF-8, without opening anything that it refers to. */
xmlDoc *sc_svg_parse (const char *text, GError **error);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* The name of an SVG element; NULL for any other node. */
const char *sc_svg_get_name (const xmlNode *node);

/* An attribute without a prefix, or NULL. "href" is also found with one. */
char *sc_svg_dup_attribute (const xmlNode *element, const char *name);

/* Style sheets: the rules whose selector is *, a name, .class, name.class or #id. */
typedef struct ScSvgSheet ScSvgSheet;
ScSvgSheet *sc_svg_sheet_new (void);
void sc_svg_sheet_free (ScSvgSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSvgSheet, sc_svg_sheet_free)

/* FALSE if a rule that hides something has a selector of another kind. */
gboolean sc_svg_sheet_add (ScSvgSheet *sheet, const char *css);

typedef enum {
  SC_SVG_DISPLAY,
  SC_SVG_VISIBILITY,
  SC_SVG_OPACITY,
  SC_SVG_FILL,
  SC_SVG_STROKE,
  SC_SVG_TRANSFORM,
  SC_SVG_TRANSFORM_ORIGIN,
  SC_SVG_CLIP_PATH,
  SC_SVG_MASK,
  SC_SVG_N_PROPERTIES
} ScSvgProperty;

/* An element's own properties, from its attributes, the sheet and its `style`; NULL where unset. */
typedef struct {
  char *values[SC_SVG_N_PROPERTIES];
  int ranks[SC_SVG_N_PROPERTIES]; /* the higher declaration wins */
} ScSvgStyle;

void sc_svg_style_init (ScSvgStyle *style, const ScSvgSheet *sheet, const xmlNode *element);
void sc_svg_style_clear (ScSvgStyle *style);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScSvgStyle, sc_svg_style_clear)

/* A length in user units, of which 100% is `whole`. Leaves *length alone if there is none. */
gboolean sc_svg_read_length (const xmlNode *element, const char *name, double whole, double *length,
                             GError **error);

/* Makes *matrix apply a list of transforms first. `origin` may be NULL. */
gboolean sc_svg_apply_transform (const char *list, const char *origin, ScPoint viewport,
                                 cairo_matrix_t *matrix, GError **error);

/* The same for the map from an element's viewBox, if it has one, to a rectangle of size *viewport,
 * which then becomes the viewBox's size. */
void sc_svg_apply_view_box (const xmlNode *element, ScPoint *viewport, cairo_matrix_t *matrix);
gboolean sc_svg_read_view_box (const xmlNode *element, ScBox *box);

gboolean sc_svg_is_shape (const char *name);

/* The chains of a path or a basic shape. Closed ones end at their start. */
GPtrArray *sc_svg_read_shape (const xmlNode *element, ScPoint viewport, GError **error);
