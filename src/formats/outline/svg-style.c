/* As much of CSS as drawing programs write. */
#include "formats/outline/svg.h"

#define NAME_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_"
#define LONGEST_VALUE 1000

/* A declaration's rank is its level, then its place in the sheet. */
enum {
  ATTRIBUTE,
  ANY_ELEMENT,
  BY_NAME,
  BY_CLASS,
  BY_NAME_AND_CLASS,
  BY_ID,
  INLINE,
  IMPORTANT
};
#define LEVEL (1 << 24)

struct ScSvgSheet {
  GHashTable *rules; /* an ScSvgStyle for each selector */
  int count;
};

static const char *const property_names[SC_SVG_N_PROPERTIES] = {
  "display",   "visibility",       "opacity",   "fill", "stroke",
  "transform", "transform-origin", "clip-path", "mask",
};

void
sc_svg_style_clear (ScSvgStyle *style) {
  for (int p = 0; p < SC_SVG_N_PROPERTIES; p++)
    g_free (style->values[p]);
}

static void
free_style (gpointer style) {
  sc_svg_style_clear (style);
  g_free (style);
}

ScSvgSheet *
sc_svg_sheet_new (void) {
  ScSvgSheet *sheet = g_new0 (ScSvgSheet, 1);
  sheet->rules = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_style);
  return sheet;
}

void
sc_svg_sheet_free (ScSvgSheet *sheet) {
  g_hash_table_unref (sheet->rules);
  g_free (sheet);
}

static void
declare (ScSvgStyle *style, int property, const char *value, int rank) {
  if (value == NULL || (style->values[property] != NULL && style->ranks[property] > rank))
    return;
  g_free (style->values[property]);
  style->values[property] = g_strstrip (g_strndup (value, strnlen (value, LONGEST_VALUE)));
  style->ranks[property] = rank;
}

static void
declare_all (ScSvgStyle *style, const char *declarations, int rank) {
  g_auto (GStrv) list = g_strsplit (declarations, ";", -1);
  for (char **name = list; *name != NULL; name++) {
    char *colon = strchr (*name, ':'), *bang = colon != NULL ? strchr (colon, '!') : NULL;
    if (colon == NULL)
      continue;
    *colon = '\0';
    if (bang != NULL)
      *bang = '\0';
    g_strstrip (*name);
    for (int p = 0; p < SC_SVG_N_PROPERTIES; p++)
      if (g_ascii_strcasecmp (*name, property_names[p]) == 0)
        declare (style, p, colon + 1, rank + (bang != NULL ? IMPORTANT * LEVEL : 0));
  }
}

static void
merge (ScSvgStyle *style, const ScSvgStyle *other, int level) {
  for (int p = 0; other != NULL && p < SC_SVG_N_PROPERTIES; p++)
    declare (style, p, other->values[p], other->ranks[p] + level * LEVEL);
}

static gboolean
is_simple (const char *selector) {
  const char *rest = selector + strspn (selector, NAME_CHARACTERS);
  if (*rest == '.' || (rest == selector && *rest == '#'))
    rest += 1 + strspn (rest + 1, NAME_CHARACTERS);
  return *rest == '\0' || g_str_equal (selector, "*");
}

static gboolean
add_rule (ScSvgSheet *sheet, const char *selectors, const char *declarations) {
  g_auto (ScSvgStyle) style = { 0 };
  sheet->count = MIN (sheet->count + 1, LEVEL - 1);
  declare_all (&style, declarations, sheet->count);
  gboolean understood = TRUE;
  g_auto (GStrv) list = g_strsplit (selectors, ",", -1);
  for (char **selector = list; *selector != NULL; selector++) {
    if (!is_simple (g_strstrip (*selector))) {
      understood &= style.values[SC_SVG_DISPLAY] == NULL && style.values[SC_SVG_VISIBILITY] == NULL;
      continue;
    }
    if (!g_hash_table_contains (sheet->rules, *selector))
      g_hash_table_insert (sheet->rules, g_strdup (*selector), g_new0 (ScSvgStyle, 1));
    merge (g_hash_table_lookup (sheet->rules, *selector), &style, 0);
  }
  return understood;
}

static void
blank_comments (char *css) {
  for (char *start = css; (start = strstr (start, "/*")) != NULL;) {
    const char *end = strstr (start + 2, "*/");
    size_t length = end != NULL ? (size_t) (end + 2 - start) : strlen (start);
    memset (start, ' ', length);
    start += length;
  }
}

gboolean
sc_svg_sheet_add (ScSvgSheet *sheet, const char *css) {
  g_autofree char *text = g_strdup (css);
  blank_comments (text);
  gboolean understood = TRUE;
  char *selectors = text, *body = NULL;
  int depth = 0;
  for (char *c = text; *c != '\0'; c++)
    if (*c == ';' && depth == 0) {
      selectors = c + 1;
    } else if (*c == '{' && depth++ == 0) {
      *c = '\0';
      body = c + 1;
    } else if (*c == '}' && depth > 0 && --depth == 0) {
      *c = '\0';
      if (strchr (selectors, '@') == NULL)
        understood &= add_rule (sheet, selectors, body);
      selectors = c + 1;
    }
  return understood;
}

static void
apply_rule (ScSvgStyle *style, const ScSvgSheet *sheet, const char *name, const char *mark,
            const char *word, int level) {
  g_autofree char *selector = g_strconcat (name, mark, word, NULL);
  merge (style, g_hash_table_lookup (sheet->rules, selector), level);
}

static void
apply_sheet (ScSvgStyle *style, const ScSvgSheet *sheet, const xmlNode *element) {
  const char *name = sc_svg_get_name (element);
  g_autofree char *id = sc_svg_dup_attribute (element, "id");
  g_autofree char *classes = sc_svg_dup_attribute (element, "class");
  g_auto (GStrv) words = g_strsplit_set (classes != NULL ? classes : "", " \t\r\n", -1);
  apply_rule (style, sheet, "*", "", "", ANY_ELEMENT);
  apply_rule (style, sheet, name, "", "", BY_NAME);
  for (char **word = words; *word != NULL; word++) {
    apply_rule (style, sheet, "", ".", *word, BY_CLASS);
    apply_rule (style, sheet, name, ".", *word, BY_NAME_AND_CLASS);
  }
  if (id != NULL)
    apply_rule (style, sheet, "", "#", id, BY_ID);
}

void
sc_svg_style_init (ScSvgStyle *style, const ScSvgSheet *sheet, const xmlNode *element) {
  *style = (ScSvgStyle){ 0 };
  for (int p = 0; p < SC_SVG_N_PROPERTIES; p++)
    style->values[p] = sc_svg_dup_attribute (element, property_names[p]);
  if (sheet->count > 0)
    apply_sheet (style, sheet, element);
  g_autofree char *declarations = sc_svg_dup_attribute (element, "style");
  if (declarations != NULL)
    declare_all (style, declarations, INLINE * LEVEL);
}
