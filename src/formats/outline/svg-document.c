/* The XML of an SVG file. libxml2 loads no DTD unless asked, and here no entity is ever external.
 */
#include "formats/outline/svg.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define MOST_EXPANDED_BYTES 64e6
#define MOST_ATTRIBUTES 1000 /* of one element; libxml2 compares each pair */

typedef struct {
  size_t references;
  gboolean excessive;
  GError *error;
} Guard;

static size_t
count_character (const char *text, char wanted) {
  size_t count = 0;
  for (; *text != '\0'; text++)
    count += *text == wanted;
  return count;
}

/* Illustrator names namespaces and styles by entities, so plain ones are kept. */
static void
declare_entity (void *data, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content) {
  xmlParserCtxt *parser = data;
  Guard *guard = parser->_private;
  gboolean parameter =
      type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;
  const char *text = content != NULL && !parameter ? (const char *) content : "";
  if (strchr (text, '&') != NULL ||
      (double) strlen (text) * (double) guard->references > MOST_EXPANDED_BYTES) {
    guard->excessive = TRUE;
    xmlStopParser (parser);
    return;
  }
  xmlSAX2EntityDecl (parser, name,
                     parameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY, NULL,
                     NULL, (xmlChar *) text);
}

/* Its second parameter became const in libxml2 2.12. */
static void
keep_first_error (void *data, const xmlError *problem) {
  Guard *guard = ((xmlParserCtxt *) data)->_private;
  if (guard->error != NULL || problem->level != XML_ERR_FATAL || problem->message == NULL)
    return;
  g_autofree char *cause =
      g_utf8_make_valid (problem->message, (gssize) strcspn (problem->message, "\n"));
  if (strstr (cause, "Excessive depth") != NULL)
    sc_fail (&guard->error, SC_ERROR_LIMIT,
             _ ("the drawing is nested deeper than the limit of %d."), SC_DRAWING_DEEPEST);
  else
    sc_fail (&guard->error, SC_ERROR_INPUT, _ ("this is not well-formed XML (%s)."), cause);
  sc_fail_on_line (&guard->error, problem->line);
}

static gboolean
is_too_large (const char *text) {
  size_t tags = 0, attributes = 0;
  for (; *text != '\0' && attributes <= MOST_ATTRIBUTES; text++) {
    tags += *text == '<' && text[1] != '/';
    if (*text == '<')
      attributes = 0;
    else if (*text == '=' && (text[1] == '"' || text[1] == '\''))
      attributes++;
  }
  return tags > SC_DRAWING_MOST_VISITS || attributes > MOST_ATTRIBUTES;
}

static gpointer
initialize (gpointer unused) {
  xmlInitParser ();
  return NULL;
}

xmlDoc *
sc_svg_parse (const char *text, GError **error) {
  static GOnce once = G_ONCE_INIT;
  g_once (&once, initialize, NULL);
  if (is_too_large (text)) {
    sc_fail (error, SC_ERROR_LIMIT,
             _ ("the drawing is over the limit of %d elements, or of %d attributes in one."),
             SC_DRAWING_MOST_VISITS, MOST_ATTRIBUTES);
    return NULL;
  }
  if (g_str_has_prefix (text + strspn (text, " \t\r\n"), "<?xml"))
    text += strspn (text, " \t\r\n");

  Guard guard = { .references = count_character (text, '&') };
  xmlParserCtxt *parser = xmlNewParserCtxt ();
  parser->_private = &guard;
  parser->sax->entityDecl = declare_entity;
  parser->sax->serror = (xmlStructuredErrorFunc) keep_first_error;
  g_autoptr (xmlDoc) document =
      xmlCtxtReadMemory (parser, text, (int) strlen (text), NULL, "UTF-8",
                         XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES |
                             XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
  xmlFreeParserCtxt (parser);
  g_autoptr (GError) cause = guard.error;
  if (guard.excessive)
    sc_fail (error, SC_ERROR_LIMIT,
             _ ("the XML entities refer to one another, or expand beyond the limit. Save the file "
                "as plain SVG."));
  else if (document == NULL && cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  else if (document == NULL ||
           g_strcmp0 (sc_svg_get_name (xmlDocGetRootElement (document)), "svg") != 0)
    sc_fail (error, SC_ERROR_INPUT, _ ("this is not an SVG file: it does not start with <svg>."));
  else
    return g_steal_pointer (&document);
  return NULL;
}

const char *
sc_svg_get_name (const xmlNode *node) {
  if (node == NULL || node->type != XML_ELEMENT_NODE)
    return NULL;
  gboolean foreign = node->ns != NULL && node->ns->prefix != NULL &&
                     g_strcmp0 ((const char *) node->ns->href, "http://www.w3.org/2000/svg") != 0;
  return foreign ? NULL : (const char *) node->name;
}

char *
sc_svg_dup_attribute (const xmlNode *element, const char *name) {
  gboolean link = g_str_equal (name, "href");
  for (const xmlAttr *attribute = element->properties; attribute != NULL;
       attribute = attribute->next) {
    const char *own = (const char *) attribute->name;
    if (link ? g_str_equal (own, name) || g_str_has_suffix (own, ":href")
             : g_str_equal (own, name) && attribute->ns == NULL) {
      xmlChar *value = xmlNodeListGetString (element->doc, attribute->children, 1);
      char *copy = g_strstrip (g_strdup (value != NULL ? (const char *) value : ""));
      xmlFree (value);
      return copy;
    }
  }
  return NULL;
}
