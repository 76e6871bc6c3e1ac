/* The lesson, its scenes and its steps. */
#include "lesson/readers.h"

#include "formats/scene-reader.h"

#define PART_ELEMENTS "p formula view chart slider switch reading claim"

static void
clear_part (gpointer data) {
  ScPart *part = data;
  sc_unref (part->setup);
  GPtrArray *lists[] = { part->texts, part->readings, part->exhibits, part->controls,
                         part->claims };
  for (size_t i = 0; i < G_N_ELEMENTS (lists); i++)
    g_ptr_array_unref (lists[i]);
}

static gpointer
copy_reference (gconstpointer value, gpointer unused) {
  return sc_ref (value);
}

static GPtrArray *
new_list (GPtrArray *start) {
  return start != NULL ? g_ptr_array_copy (start, copy_reference, NULL)
                       : g_ptr_array_new_with_free_func (sc_unref);
}

static ScProse *
read_text (ScReader *reader, const xmlNode *node, const ScSetup *setup) {
  sc_xml_check (reader, node, "", NULL);
  if (!sc_xml_is (node, "formula"))
    return sc_xml_read_prose (reader, node, setup);
  g_autofree char *source = sc_xml_dup_source (reader, node);
  GError *error = NULL;
  ScProse *formula = source != NULL ? sc_prose_parse_formula (source, &error) : NULL;
  sc_xml_take_error (reader, node, &error);
  return formula;
}

static void
read_item (ScReader *reader, const xmlNode *node, ScPart *part) {
  GPtrArray *list = NULL;
  guint most = SC_LESSON_MOST_ITEMS;
  if (sc_xml_is (node, "p") || sc_xml_is (node, "formula") || sc_xml_is (node, "reading")) {
    list = sc_xml_is (node, "reading") ? part->readings : part->texts;
    g_ptr_array_add (list, read_text (reader, node, part->setup));
  } else if (sc_xml_is (node, "view") || sc_xml_is (node, "chart")) {
    g_ptr_array_add (list = part->exhibits, sc_read_exhibit (reader, node, part->setup));
    most = SC_LESSON_MOST_VIEWS;
  } else if (sc_xml_is (node, "slider") || sc_xml_is (node, "switch")) {
    g_ptr_array_add (list = part->controls, sc_read_knob (reader, node, part->setup));
    most = SC_LESSON_MOST_VIEWS;
  } else if (sc_xml_is (node, "claim")) {
    g_ptr_array_add (list = part->claims, sc_read_claim (reader, node, part->setup));
  }
  if (list != NULL && list->len > most)
    sc_xml_fail (reader, node, _ ("this is one too many; the limit here is %d."), (int) most);
}

/* `before` is the opening, if this is the explanation. */
static ScPart *
read_part (ScReader *reader, const xmlNode *node, const ScSetup *setup, const ScPart *before) {
  ScPart *part = sc_shared_new (sizeof (ScPart), clear_part);
  *part = (ScPart){ .setup = sc_ref (setup),
                    .texts = new_list (before != NULL ? before->texts : NULL),
                    .readings = new_list (before != NULL ? before->readings : NULL),
                    .controls = new_list (before != NULL ? before->controls : NULL),
                    .exhibits = new_list (NULL),
                    .claims = new_list (NULL) };
  g_free (sc_xml_dup_changes (reader, node, "set", &part->setup));
  sc_xml_for_each (reader, child, node, NULL) read_item (reader, child, part);
  if (before != NULL && part->exhibits->len == 0)
    g_ptr_array_extend (part->exhibits, before->exhibits, copy_reference, NULL);
  return part;
}

static guint
find_needs (const ScPart *part) {
  guint needs = 0;
  for (guint i = 0; i < part->texts->len; i++)
    needs |= sc_prose_get_needs (part->texts->pdata[i]);
  for (guint i = 0; i < part->readings->len; i++)
    needs |= sc_prose_get_needs (part->readings->pdata[i]);
  for (guint i = 0; i < part->exhibits->len; i++)
    needs |= sc_exhibit_get_needs (part->exhibits->pdata[i], part->setup);
  return needs;
}

static void
read_question (ScReader *reader, const xmlNode *node, ScStep *step) {
  const xmlNode *question = sc_xml_find (reader, node, "question", FALSE);
  if (question != NULL) {
    step->question = read_text (reader, question, step->opening->setup);
    g_ptr_array_add (step->opening->texts, step->question);
  }
  gboolean any_right = FALSE;
  sc_xml_check_count (reader, node, "answer", 0, SC_LESSON_MOST_ITEMS);
  sc_xml_for_each (reader, child, node, "answer") {
    ScOption *answer = sc_read_option (reader, child, step->opening->setup);
    g_ptr_array_add (step->answers, answer);
    any_right |= answer->right;
  }
  if (step->answers->len == 0)
    return;
  sc_xml_check_count (reader, node, "question", 1, 1);
  sc_xml_check_count (reader, node, "explain", 1, 1);
  if (!any_right)
    sc_xml_fail (reader, node, _ ("none of its answers has right=\"yes\"."));
}

static void
clear_step (gpointer data) {
  ScStep *step = data;
  sc_unref (step->title);
  sc_unref (step->scene);
  sc_unref (step->opening);
  sc_unref (step->explanation);
  g_ptr_array_unref (step->answers);
}

static ScStep *
read_step (ScReader *reader, const xmlNode *node, const ScScene *scene) {
  ScStep *step = sc_shared_new (sizeof (ScStep), clear_step);
  g_autoptr (ScSetup) setup = sc_setup_new (scene);
  sc_xml_check (reader, node, "scene set", "title " PART_ELEMENTS " question answer explain");
  step->scene = sc_ref (scene);
  step->answers = new_list (NULL);
  step->title = sc_xml_read_prose (reader, sc_find_text (reader, node, "title", TRUE), NULL);
  step->opening = read_part (reader, node, setup, NULL);
  read_question (reader, node, step);
  const xmlNode *explain = sc_xml_find (reader, node, "explain", FALSE);
  if (explain != NULL) {
    sc_xml_check (reader, explain, "set", PART_ELEMENTS);
    step->explanation = read_part (reader, explain, step->opening->setup, step->opening);
    step->resets = xmlHasProp (explain, (const xmlChar *) "set") != NULL;
  }
  if (reader->error != NULL)
    return step;
  /* Both parts solve alike, so that the second finds the first's results. */
  step->opening->needs = find_needs (step->opening) | find_needs (sc_step_get_part (step, TRUE));
  if (step->explanation != NULL)
    step->explanation->needs = step->opening->needs;
  return step;
}

static ScScene *
read_scene (ScReader *reader, const xmlNode *node, const char *folder) {
  sc_xml_check (reader, node, "name example file", NULL);
  g_autofree char *example = sc_xml_dup_attribute (reader, node, "example", FALSE);
  g_autofree char *file = sc_xml_dup_attribute (reader, node, "file", FALSE);
  xmlChar *content = xmlNodeGetContent (node);
  g_autofree char *json = g_strdup ((const char *) content);
  xmlFree (content);
  if ((example != NULL) + (file != NULL) + (json[strspn (json, " \t\n")] != '\0') > 1)
    sc_xml_fail (reader, node, _ ("give only one of an example, a file and the scene’s JSON."));
  if (reader->error != NULL)
    return NULL;
  GError *error = NULL;
  ScScene *scene = NULL;
  if (file != NULL) {
    g_autofree char *base = g_canonicalize_filename (folder, NULL);
    g_autofree char *path = g_canonicalize_filename (file, base);
    if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
      scene = sc_scene_load (path, &error);
    else
      sc_fail (&error, SC_ERROR_INPUT, _ ("there is no file “%s” beside the lesson."), file);
  } else if (example != NULL) {
    scene = sc_scene_load_example (example);
    if (scene == NULL)
      sc_fail (&error, SC_ERROR_INPUT, _ ("there is no example “%s”."), example);
  } else {
    scene = sc_scene_parse (json, &error);
  }
  if (scene != NULL)
    sc_scene_validate (scene, &error);
  if (scene != NULL && error == NULL && scene->waves->len == 0)
    sc_fail (&error, SC_ERROR_INPUT, _ ("the scene has no wave."));
  sc_xml_take_error (reader, node, &error);
  return scene;
}

/* A step without a scene stays with the one before, and the first with the first scene. */
static void
read_steps (ScReader *reader, const xmlNode *root, const char *folder, ScLesson *lesson) {
  const ScScene *current = NULL;
  sc_xml_for_each (reader, node, root, "scene") {
    g_autofree char *name = sc_xml_dup_attribute (reader, node, "name", TRUE);
    if (name != NULL && g_hash_table_contains (reader->scenes, name))
      sc_xml_fail (reader, node, _ ("there already is a scene “%s”."), name);
    ScScene *scene = read_scene (reader, node, folder);
    if (scene == NULL)
      return;
    if (*scene->title == '\0') {
      g_free (scene->title);
      scene->title = g_strdup (lesson->title);
    }
    g_hash_table_insert (reader->scenes, g_steal_pointer (&name), scene);
    current = current != NULL ? current : scene;
  }
  sc_xml_for_each (reader, node, root, "step") {
    current = sc_xml_find_scene (reader, node, current);
    g_ptr_array_add (lesson->steps, read_step (reader, node, current));
  }
}

static void
clear_lesson (gpointer data) {
  ScLesson *lesson = data;
  g_free (lesson->title);
  g_free (lesson->summary);
  g_ptr_array_unref (lesson->steps);
}

/* The format comes first, since a newer one may hold anything. */
static void
check_root (ScReader *reader, const xmlNode *root) {
  if (!sc_xml_is (root, "lesson"))
    sc_xml_fail (reader, root,
                 _ ("this is not a lesson, which starts with <lesson format=\"1\">."));
  double format = sc_xml_read_number (reader, root, "format", NAN);
  if (format != SC_LESSON_FORMAT)
    sc_xml_fail (reader, root, _ ("it is in format %g, and this Scatterscope reads format %d."),
                 format, SC_LESSON_FORMAT);
  sc_xml_check (reader, root, "format", "title summary scene step");
  sc_xml_check_count (reader, root, "scene", 1, SC_LESSON_MOST_STEPS);
  sc_xml_check_count (reader, root, "step", 1, SC_LESSON_MOST_STEPS);
}

ScLesson *
sc_lesson_parse (const char *text, const char *folder, ScTranslateFunc translate, GError **error) {
  xmlDoc *document = sc_xml_parse (text, error);
  if (document == NULL)
    return NULL;
  const xmlNode *root = xmlDocGetRootElement (document);
  g_autoptr (GHashTable) scenes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, sc_unref);
  ScReader reader = { translate, scenes, NULL };
  g_autoptr (ScLesson) lesson = sc_shared_new (sizeof (ScLesson), clear_lesson);
  check_root (&reader, root);
  lesson->steps = new_list (NULL);
  lesson->title = sc_xml_dup_text (&reader, sc_find_text (&reader, root, "title", TRUE));
  lesson->summary = sc_xml_dup_text (&reader, sc_find_text (&reader, root, "summary", FALSE));
  read_steps (&reader, root, folder, lesson);
  xmlFreeDoc (document);
  if (reader.error == NULL)
    return g_steal_pointer (&lesson);
  g_propagate_error (error, reader.error);
  return NULL;
}
