#include "app/sweep-files.h"

#include "app/chore.h"
#include "base/text.h"

typedef struct {
  GStrv paths;
  ScScene *open;
  ScDocument *document;
} Request;

static void
clear_request (gpointer data) {
  Request *request = data;
  g_strfreev (request->paths);
  sc_unref (request->open);
  g_object_unref (request->document);
}

static gpointer
read_results (gconstpointer input, GError **error) {
  const Request *request = input;
  return sc_results_load ((const char *const *) request->paths, request->open, error);
}

static void
show_results (gpointer sweeper, gconstpointer input, gconstpointer output, const GError *error) {
  const Request *request = input;
  const ScResults *results = output;
  if (results == NULL) {
    sc_document_refuse (request->document, error->message);
    return;
  }
  sc_sweeper_add_results (sweeper, results);
  g_autofree char *warnings = sc_text_join_lines (results->warnings);
  if (warnings != NULL)
    sc_document_remark (request->document, warnings);
}

void
sc_sweep_files_open (ScSweeper *sweeper, ScDocument *document, const char *const *paths) {
  Request *request = sc_shared_new (sizeof (Request), clear_request);
  *request = (Request){ g_strdupv ((GStrv) paths), sc_ref (sc_document_get_scene (document)),
                        g_object_ref (document) };
  sc_chore_run (sweeper, read_results, request, show_results);
  sc_unref (request);
}
