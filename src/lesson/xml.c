#include "lesson/xml.h"

#include "base/text.h"

#include <libxml/parser.h>

#define MOST_SIGNS_IN_TAG 200 /* libxml2 compares each pair of attributes */

static void
fail_on_line (GError **error, ScErrorCode code, long line, const char *message) {
  sc_fail (error, code, _ ("line %ld: %s"), line, message);
}

/* Its second parameter became const in libxml2 2.12. */
static void
keep_first_error (void *data, const xmlError *problem) {
  GError **error = ((xmlParserCtxt *) data)->_private;
  if (*error != NULL || problem->level != XML_ERR_FATAL || problem->message == NULL)
    return;
  g_autofree char *cause =
      g_utf8_make_valid (problem->message, (gssize) strcspn (problem->message, "\n"));
  g_autofree char *message = g_strdup_printf (
      _ ("this is not well-formed XML (%s). In text, write &lt; for < and &amp; for &."), cause);
  fail_on_line (error, SC_ERROR_INPUT, problem->line, message);
}

/* Without a document type there are no entities to expand, and nothing to fetch. */
static void
refuse_document_type (void *data, const xmlChar *name, const xmlChar *public_id,
                      const xmlChar *system_id) {
  xmlParserCtxt *parser = data;
  if (*(GError **) parser->_private == NULL)
    fail_on_line (parser->_private, SC_ERROR_INPUT, parser->input->line,
                  _ ("a lesson has no DOCTYPE; remove it."));
  xmlStopParser (parser);
}

/* Counts the signs = in each tag, outside its quotes. */
static gboolean
check_tags (const char *text, GError **error) {
  int signs = 0, line = 1;
  gboolean in_tag = FALSE;
  for (char quote = '\0'; *text != '\0' && signs <= MOST_SIGNS_IN_TAG; text++) {
    line += *text == '\n';
    if (*text == '<') {
      in_tag = text[1] != '!';
      signs = 0;
      quote = '\0';
    } else if (quote != '\0') {
      quote = (char) (*text == quote ? '\0' : quote);
    } else if (in_tag) {
      quote = (char) (*text == '"' || *text == '\'' ? *text : '\0');
      signs += *text == '=';
      in_tag = *text != '>';
    }
  }
  if (signs > MOST_SIGNS_IN_TAG)
    fail_on_line (error, SC_ERROR_LIMIT, line, _ ("this element has too many attributes."));
  return signs <= MOST_SIGNS_IN_TAG;
}

/* libxml2 counts only LF as a line, and takes nothing before the declaration. So the declaration,
 * which has nothing to say about text that is already UTF-8, is blanked out. */
static char *
dup_tidied (const char *source) {
  char *text = g_strdup (source), *start = text + strspn (text, " \t\r\n");
  for (char *c = text; *c != '\0'; c++)
    if (*c == '\r' && c[1] != '\n')
      *c = '\n';
  const char *end = g_str_has_prefix (start, "<?xml") ? strstr (start, "?>") : NULL;
  for (char *c = start; end != NULL && c < end + 2; c++)
    if (*c != '\n')
      *c = ' ';
  return text;
}

xmlDoc *
sc_xml_parse (const char *source, GError **error) {
  g_autofree char *text = dup_tidied (source);
  if (text[strspn (text, " \t\r\n")] == '\0') {
    sc_fail (error, SC_ERROR_INPUT, _ ("the file is empty."));
    return NULL;
  }
  if (!check_tags (text, error))
    return NULL;
  GError *cause = NULL;
  xmlParserCtxt *parser = xmlNewParserCtxt ();
  parser->_private = &cause;
  parser->sax->internalSubset = refuse_document_type;
  parser->sax->serror = (xmlStructuredErrorFunc) keep_first_error;
  xmlDoc *document =
      xmlCtxtReadMemory (parser, text, (int) strlen (text), NULL, "UTF-8",
                         XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_NOCDATA |
                             XML_PARSE_BIG_LINES | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
  xmlFreeParserCtxt (parser);
  if (cause == NULL && document != NULL)
    return document;
  xmlFreeDoc (document);
  if (cause != NULL)
    g_propagate_error (error, cause);
  else
    sc_fail (error, SC_ERROR_INPUT, _ ("the file is empty."));
  return NULL;
}

void
sc_xml_take_error (ScReader *reader, const xmlNode *node, GError **error) {
  if (*error != NULL && reader->error == NULL)
    sc_fail (&reader->error, (*error)->code, _ ("line %ld, <%s>: %s"), xmlGetLineNo (node),
             (const char *) node->name, (*error)->message);
  g_clear_error (error);
}

void
sc_xml_fail (ScReader *reader, const xmlNode *node, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  GError *error = g_error_new_valist (SC_ERROR, SC_ERROR_INPUT, format, arguments);
  va_end (arguments);
  sc_xml_take_error (reader, node, &error);
}

gboolean
sc_xml_is (const xmlNode *node, const char *name) {
  return node->type == XML_ELEMENT_NODE &&
         (name == NULL || g_str_equal ((const char *) node->name, name));
}

/* The index of a word among those that spaces separate, or −1 with a mistake. */
static int
find_word (ScReader *reader, const xmlNode *node, const char *word, const char *words) {
  g_auto (GStrv) names = g_strsplit (words, " ", -1);
  for (int i = 0; names[i] != NULL; i++)
    if (g_str_equal (names[i], word))
      return i;
  g_autofree char *list = g_strjoinv (", ", names);
  g_autofree char *hint = sc_text_suggest (word, (const char *const *) names);
  if (*words == '\0')
    sc_xml_fail (reader, node, _ ("“%s” does not belong here."), word);
  else
    sc_xml_fail (reader, node, _ ("“%s” does not belong here; there is %s.%s"), word, list, hint);
  return -1;
}

void
sc_xml_check (ScReader *reader, const xmlNode *node, const char *attributes, const char *children) {
  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (attribute->ns == NULL)
      find_word (reader, node, (const char *) attribute->name, attributes);
  for (const xmlNode *child = node->children; child != NULL && reader->error == NULL;
       child = child->next)
    if (sc_xml_is (child, NULL) && children == NULL)
      sc_xml_fail (reader, child, _ ("text holds no elements. Write *emphasis* and $formulas$."));
    else if (sc_xml_is (child, NULL))
      find_word (reader, child, (const char *) child->name, children);
    else if (child->type == XML_TEXT_NODE && children != NULL && !xmlIsBlankNode (child))
      sc_xml_fail (reader, node, _ ("there is text outside its elements. Put it in <p> and </p>."));
}

void
sc_xml_check_count (ScReader *reader, const xmlNode *node, const char *name, int fewest, int most) {
  int count = 0;
  g_autoptr (GError) error = NULL;
  sc_xml_for_each (reader, child, node, name) if (++count > most) {
    sc_fail (&error, SC_ERROR_LIMIT, _ ("this is one too many; the limit here is %d."), most);
    sc_xml_take_error (reader, child, &error);
  }
  if (count < fewest)
    sc_xml_fail (reader, node, _ ("a <%s> is missing."), name);
}

const xmlNode *
sc_xml_find (ScReader *reader, const xmlNode *node, const char *name, gboolean required) {
  sc_xml_check_count (reader, node, name, required, 1);
  sc_xml_for_each (reader, child, node, name) return child;
  return NULL;
}

char *
sc_xml_dup_attribute (ScReader *reader, const xmlNode *node, const char *key, gboolean required) {
  xmlChar *value = xmlGetNoNsProp (node, (const xmlChar *) key);
  if (value == NULL && required)
    sc_xml_fail (reader, node, _ ("the attribute %s=\"…\" is missing."), key);
  if (value != NULL && xmlStrlen (value) > SC_LESSON_LONGEST_TEXT)
    sc_xml_fail (reader, node, _ ("%s is longer than the limit of %d bytes."), key,
                 SC_LESSON_LONGEST_TEXT);
  char *text = value != NULL && reader->error == NULL ? g_strdup ((const char *) value) : NULL;
  xmlFree (value);
  return text != NULL ? g_strstrip (text) : NULL;
}

/* Without a fallback, which is NAN, it is required. */
double
sc_xml_read_number (ScReader *reader, const xmlNode *node, const char *key, double fallback) {
  g_autofree char *text = sc_xml_dup_attribute (reader, node, key, isnan (fallback));
  if (text == NULL)
    return fallback;
  gboolean percent = g_str_has_suffix (text, "%");
  g_autofree char *digits = g_strndup (text, strlen (text) - percent);
  double number;
  if (sc_text_to_number (digits, &number))
    return percent ? number / 100 : number;
  sc_xml_fail (reader, node, _ ("%s=\"%s\" is not a number."), key, text);
  return fallback;
}

int
sc_xml_read_name (ScReader *reader, const xmlNode *node, const char *key, const char *names) {
  g_autofree char *text = sc_xml_dup_attribute (reader, node, key, FALSE);
  g_autofree char *lower = text != NULL ? g_ascii_strdown (text, -1) : NULL;
  int index = lower != NULL ? find_word (reader, node, lower, names) : 0;
  return MAX (index, 0);
}

const ScScene *
sc_xml_find_scene (ScReader *reader, const xmlNode *node, const ScScene *fallback) {
  g_autofree char *name = sc_xml_dup_attribute (reader, node, "scene", FALSE);
  const ScScene *scene = name != NULL ? g_hash_table_lookup (reader->scenes, name) : NULL;
  if (name != NULL && scene == NULL)
    sc_xml_fail (reader, node, _ ("the lesson has no scene “%s”."), name);
  return scene != NULL ? scene : fallback;
}

char *
sc_xml_dup_changes (ScReader *reader, const xmlNode *node, const char *key, ScSetup **setup) {
  char *changes = sc_xml_dup_attribute (reader, node, key, FALSE);
  GError *error = NULL;
  g_autoptr (ScSetup) changed = sc_setup_change (*setup, changes, &error);
  sc_xml_take_error (reader, node, &error);
  if (changed != NULL)
    sc_assign (setup, changed);
  return changes;
}

/* White space shrinks as it does in xgettext, so that the text finds its translation. */
char *
sc_xml_dup_source (ScReader *reader, const xmlNode *node) {
  if (node == NULL || reader->error != NULL)
    return NULL;
  xmlChar *content = xmlNodeGetContent (node);
  g_autoptr (GString) text = g_string_new (NULL);
  for (const char *c = (const char *) content; c != NULL && *c != '\0'; c++)
    if (!g_ascii_isspace (*c))
      g_string_append_c (text, *c);
    else if (!g_ascii_isspace (c[1]))
      g_string_append_c (text, ' ');
  xmlFree (content);
  if (*g_strstrip (text->str) == '\0')
    sc_xml_fail (reader, node, _ ("its text is missing."));
  else if (text->len > SC_LESSON_LONGEST_TEXT)
    sc_xml_fail (reader, node, _ ("its text is longer than the limit of %d bytes."),
                 SC_LESSON_LONGEST_TEXT);
  return reader->error == NULL ? g_strdup (text->str) : NULL;
}

char *
sc_xml_dup_text (ScReader *reader, const xmlNode *node) {
  g_autofree char *source = sc_xml_dup_source (reader, node);
  return g_strdup (source != NULL && reader->translate != NULL ? reader->translate (source)
                                                               : source);
}

ScProse *
sc_xml_read_prose (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  g_autofree char *source = sc_xml_dup_source (reader, node);
  if (source == NULL)
    return NULL;
  ScProse *prose =
      reader->translate != NULL ? sc_prose_parse (reader->translate (source), setup, NULL) : NULL;
  GError *error = NULL;
  if (prose == NULL)
    prose = sc_prose_parse (source, setup, &error);
  sc_xml_take_error (reader, node, &error);
  return prose;
}
