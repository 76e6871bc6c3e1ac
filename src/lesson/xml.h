/* Typed access to the XML of a lesson. The reader keeps the first mistake, with its line and
 * element. After that every function still returns, with nothing: NULL, or the default. */
#pragma once

#include "lesson/lesson.h"

#include <libxml/tree.h>

typedef struct {
  ScTranslateFunc translate;
  GHashTable *scenes; /* by name */
  GError *error;
} ScReader;

/* For the caller to free with xmlFreeDoc. */
xmlDoc *sc_xml_parse (const char *source, GError **error);

void sc_xml_fail (ScReader *reader, const xmlNode *node, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Takes over an error, if one is set. */
void sc_xml_take_error (ScReader *reader, const xmlNode *node, GError **error);

/* Refuses attributes and child elements that are not among these, which spaces separate. With
 * NULL for the children, the element holds text. */
void sc_xml_check (ScReader *reader, const xmlNode *node, const char *attributes,
                   const char *children);

gboolean sc_xml_is (const xmlNode *node, const char *name);

/* Refuses more than `most` children of this name, and fewer than `fewest`. */
void sc_xml_check_count (ScReader *reader, const xmlNode *node, const char *name, int fewest,
                         int most);

/* The only child of this name, or NULL. */
const xmlNode *sc_xml_find (ScReader *reader, const xmlNode *node, const char *name,
                            gboolean required);

/* Runs through the children of a name, until there is a mistake. */
#define sc_xml_for_each(reader, child, node, name)                                                 \
  for (const xmlNode *(child) = (node)->children; (child) != NULL && (reader)->error == NULL;      \
       (child) = (child)->next)                                                                    \
    if (sc_xml_is (child, name))

/* Attributes. A number may be a percentage; a name is one of those that spaces separate, and gives
 * its index, or 0 if it is missing. */
char *sc_xml_dup_attribute (ScReader *reader, const xmlNode *node, const char *key,
                            gboolean required);
double sc_xml_read_number (ScReader *reader, const xmlNode *node, const char *key, double fallback);
int sc_xml_read_name (ScReader *reader, const xmlNode *node, const char *key, const char *names);

/* The scene that the attribute "scene" names, or else the fallback. */
const ScScene *sc_xml_find_scene (ScReader *reader, const xmlNode *node, const ScScene *fallback);

/* An attribute with changes. Replaces *setup with the changed one, if that is not NULL. */
char *sc_xml_dup_changes (ScReader *reader, const xmlNode *node, const char *key, ScSetup **setup);

/* An element's text, with single spaces; `node` may be NULL. All but the first are translated. */
char *sc_xml_dup_source (ScReader *reader, const xmlNode *node);
char *sc_xml_dup_text (ScReader *reader, const xmlNode *node);
ScProse *sc_xml_read_prose (ScReader *reader, const xmlNode *node, const ScSetup *setup);
