#include "app/sweep-files.h"

#include "app/chore.h"
#include "base/text.h"
#include "formats/report-writer.h"
#include "formats/text-file.h"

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

typedef struct {
  char *path, *scene_name;
  ScScene *scene;
  GPtrArray *reports;
  ScSweepAxis axis;
  guint points;
} Order;

static void
clear_order (gpointer data) {
  Order *order = data;
  g_free (order->path);
  g_free (order->scene_name);
  sc_unref (order->scene);
  g_ptr_array_unref (order->reports);
}

static gpointer
write_results (gconstpointer input, GError **error) {
  const Order *order = input;
  g_autofree char *digest = sc_origin_dup_digest (order->scene);
  ScOrigin origin = {
    order->scene_name, order->scene, digest, sc_sweep_axis_get_name (order->axis), 0, order->points
  };
  g_autofree char *text = sc_reports_to_csv (order->reports, origin);
  if (text == NULL) {
    sc_fail (error, SC_ERROR_INPUT, _ ("No sweep has been computed yet."));
    return NULL;
  }
  return sc_file_replace (order->path, text, strlen (text), error) ? sc_ref (order) : NULL;
}

static void
finish_writing (gpointer document, gconstpointer input, gconstpointer written,
                const GError *error) {
  g_autofree char *name = g_filename_display_basename (((const Order *) input)->path);
  g_autofree char *done = g_strdup_printf (_ ("Saved %s."), name);
  if (written != NULL)
    sc_document_remark (document, done);
  else
    sc_document_refuse (document, error->message);
}

void
sc_sweep_files_save (ScSweeper *sweeper, ScDocument *document, const char *path) {
  const ScSweep *sweep = sc_sweeper_get_newest (sweeper);
  if (sweep == NULL)
    return;
  /* With the document's direction, the rows will find the scene that they were swept from. */
  ScScene *scene = sc_scene_copy (sweep->scenes->pdata[0]);
  double direction = sc_sweep_get_value (sc_document_get_scene (document), SC_SWEEP_DIRECTION);
  if (!isnan (direction))
    sc_scene_set_direction (scene, direction, NULL);
  const char *file = sc_document_get_path (document);
  Order *order = sc_shared_new (sizeof (Order), clear_order);
  *order = (Order){ g_strdup (path),
                    file != NULL ? g_filename_display_basename (file) : g_strdup (scene->title),
                    scene,
                    g_ptr_array_new_with_free_func (sc_unref),
                    sweep->record.axis,
                    sweep->scenes->len };
  for (guint i = 0; i < sweep->record.reports->len; i++)
    g_ptr_array_add (order->reports, sc_ref (sweep->record.reports->pdata[i]));
  sc_chore_run (document, write_results, order, finish_writing);
  sc_unref (order);
}
