#include "lesson/lab.h"

#define MOST_BYTES 2e8 /* of the results that are kept */
#define MOST_IMAGES 8

typedef struct {
  char *key;
  guint needs;
  ScResult *result;
} Solved;

typedef struct {
  ScResult *result;
  ScViewport viewport;
  ScFieldQuality quality;
  ScFieldImage *image;
} Pictured;

struct ScLab {
  ScStudy *study;
  ScTask *task;
  guint needs;
  GQueue solved, pictured; /* the last used first */
  double bytes;
};

static void
free_solved (gpointer data) {
  Solved *solved = data;
  g_free (solved->key);
  sc_unref (solved->result);
  g_free (solved);
}

static void
free_pictured (gpointer data) {
  Pictured *pictured = data;
  sc_unref (pictured->result);
  sc_unref (pictured->image);
  g_free (pictured);
}

static void
clear_lab (gpointer data) {
  ScLab *lab = data;
  g_queue_clear_full (&lab->solved, free_solved);
  g_queue_clear_full (&lab->pictured, free_pictured);
  sc_unref (lab->study);
  sc_unref (lab->task);
}

ScLab *
sc_lab_new (void) {
  ScLab *lab = sc_shared_new (sizeof (ScLab), clear_lab);
  lab->study = sc_study_new ();
  return lab;
}

void
sc_lab_begin (ScLab *lab, guint needs, ScTask *task) {
  lab->needs = needs;
  sc_assign (&lab->task, task);
}

ScTask *
sc_lab_get_task (ScLab *lab) {
  return lab->task;
}

static double
estimate_bytes (const ScResult *result) {
  const ScCorrelation *correlation = result->correlation;
  double entries =
      correlation != NULL ? (double) correlation->rows->count * correlation->centres->count : 0;
  return (double) SC_MESH_BYTES_PER_UNKNOWN * result->mesh->size + sizeof (float) * entries;
}

static void
keep (ScLab *lab, Solved solved) {
  g_queue_push_head (&lab->solved, g_memdup2 (&solved, sizeof solved));
  lab->bytes += estimate_bytes (solved.result);
  while (lab->bytes > MOST_BYTES && lab->solved.length > 1) {
    Solved *oldest = g_queue_pop_tail (&lab->solved);
    lab->bytes -= estimate_bytes (oldest->result);
    free_solved (oldest);
  }
}

static void
move_to_front (GQueue *queue, GList *link) {
  g_queue_unlink (queue, link);
  g_queue_push_head_link (queue, link);
}

/* A comparison tightens GMRES's tolerance, so results with and without one are kept apart: no
 * number on screen depends on the steps that came before. */
ScResult *
sc_lab_solve (ScLab *lab, const ScSetup *setup, guint needs, GError **error) {
  if (setup->scene->obstacles->len == 0) {
    sc_fail (error, SC_ERROR_INPUT, _ ("The scene of this step has no obstacle."));
    return NULL;
  }
  needs |= lab->needs;
  g_autofree char *key = sc_scene_dup_key (setup->scene, SC_STAGE_REPORT);
  for (GList *link = lab->solved.head; link != NULL; link = link->next) {
    const Solved *solved = link->data;
    if (g_str_equal (solved->key, key) && (needs & ~solved->needs) == 0 &&
        ((needs ^ solved->needs) & SC_NEED_DENSE) == 0) {
      move_to_front (&lab->solved, link);
      return sc_ref (solved->result);
    }
  }
  g_autoptr (ScScene) scene = sc_scene_copy (setup->scene);
  scene->settings.compare |= (needs & SC_NEED_DENSE) != 0;
  scene->settings.condition |= (needs & SC_NEED_CONDITION) != 0;
  scene->settings.skip_dense_iterations = (needs & SC_NEED_DENSE_ITERATIONS) == 0;
  ScResult *result = sc_study_solve (lab->study, scene, NULL, NULL, lab->task, error);
  if (result != NULL)
    keep (lab, (Solved){ g_steal_pointer (&key), needs, sc_ref (result) });
  return result;
}

ScInspection *
sc_lab_inspect (ScLab *lab, const ScSetup *setup, GError **error) {
  g_autoptr (ScResult) result = sc_lab_solve (lab, setup, 0, error);
  if (result == NULL)
    return NULL;
  return sc_inspection_new (result,
                            sc_position_to_index (result->mesh, setup->markers[SC_MARKER_ROW]));
}

static gboolean
viewports_are_equal (ScViewport a, ScViewport b) {
  return a.pixel == b.pixel && a.part == b.part && a.source == b.source &&
         sc_point_distance (a.box.min, b.box.min) + sc_point_distance (a.box.max, b.box.max) == 0;
}

ScFieldImage *
sc_lab_picture_field (ScLab *lab, const ScResult *result, ScViewport viewport,
                      ScFieldQuality quality, GError **error) {
  for (GList *link = lab->pictured.head; link != NULL; link = link->next) {
    const Pictured *pictured = link->data;
    if (pictured->result == result && pictured->quality >= quality &&
        viewports_are_equal (pictured->viewport, viewport)) {
      move_to_front (&lab->pictured, link);
      return sc_ref (pictured->image);
    }
  }
  ScFieldImage *image = sc_field_image_new (result, viewport, quality, lab->task, error);
  if (image == NULL)
    return NULL;
  Pictured pictured = { sc_ref (result), viewport, quality, sc_ref (image) };
  g_queue_push_head (&lab->pictured, g_memdup2 (&pictured, sizeof pictured));
  if (lab->pictured.length > MOST_IMAGES)
    free_pictured (g_queue_pop_tail (&lab->pictured));
  return image;
}
