#include "app/recovery.h"

#include "formats/scene-reader.h"
#include "formats/scene-writer.h"

#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define LOCK_SUFFIX ".lock"

struct ScRecovery {
  char *lock_path, *copy_path;
  ScScene *scene; /* an orphan's */
  char *path;
  guint requested; /* on the main thread */

  GMutex mutex; /* of what follows, and of the files */
  int lock;     /* −1 while there is no copy; the file holds the document's path */
  guint written;
};

typedef struct {
  ScRecovery *recovery;
  ScScene *scene;
  char *path;
  guint number;
} Update;

static char *
dup_folder (void) {
  return g_build_filename (g_get_user_state_dir (), "scatterscope", "unsaved", NULL);
}

static void
clear_recovery (gpointer data) {
  ScRecovery *recovery = data;
  if (recovery->lock >= 0)
    close (recovery->lock);
  g_mutex_clear (&recovery->mutex);
  sc_unref (recovery->scene);
  g_free (recovery->lock_path);
  g_free (recovery->copy_path);
  g_free (recovery->path);
}

static ScRecovery *
new_named (const char *stem) {
  g_autofree char *folder = dup_folder ();
  ScRecovery *recovery = sc_shared_new (sizeof (ScRecovery), clear_recovery);
  recovery->lock_path = g_strconcat (folder, G_DIR_SEPARATOR_S, stem, LOCK_SUFFIX, NULL);
  recovery->copy_path = g_strconcat (folder, G_DIR_SEPARATOR_S, stem, ".scene.json", NULL);
  recovery->lock = -1;
  g_mutex_init (&recovery->mutex);
  return recovery;
}

ScRecovery *
sc_recovery_new (void) {
  g_autofree char *stem = g_uuid_string_random ();
  return new_named (stem);
}

static gboolean
take_lock (ScRecovery *recovery, int flags) {
  if (recovery->lock < 0)
    recovery->lock = open (recovery->lock_path, O_RDWR | O_CLOEXEC | flags, 0600);
  return recovery->lock >= 0 && flock (recovery->lock, LOCK_EX | LOCK_NB) == 0;
}

static void
remove_files (ScRecovery *recovery) {
  if (recovery->lock < 0)
    return;
  g_unlink (recovery->copy_path);
  g_unlink (recovery->lock_path);
  close (recovery->lock);
  recovery->lock = -1;
}

/* A failure is not worth interrupting the user for: the next edit tries again. */
static void
write_copy (GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
  const Update *update = data;
  ScRecovery *recovery = update->recovery;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&recovery->mutex);
  g_autofree char *folder = dup_folder ();
  if (update->number < recovery->written)
    return;
  recovery->written = update->number;
  if (update->scene == NULL)
    remove_files (recovery);
  else if (g_mkdir_with_parents (folder, 0700) == 0 && take_lock (recovery, O_CREAT) &&
           ftruncate (recovery->lock, 0) == 0 &&
           pwrite (recovery->lock, update->path, strlen (update->path), 0) >= 0)
    sc_scene_save (update->scene, recovery->copy_path, NULL);
}

static void
free_update (gpointer data) {
  Update *update = data;
  sc_unref (update->recovery);
  sc_unref (update->scene);
  g_free (update->path);
  g_free (update);
}

void
sc_recovery_update (ScRecovery *recovery, const ScScene *scene, const char *path) {
  Update update = { sc_ref (recovery), sc_ref (scene), g_strdup (path != NULL ? path : ""),
                    ++recovery->requested };
  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);
  g_task_set_task_data (task, g_memdup2 (&update, sizeof update), free_update);
  g_task_run_in_thread (task, write_copy);
}

void
sc_recovery_discard (ScRecovery *recovery) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&recovery->mutex);
  recovery->written = G_MAXUINT;
  remove_files (recovery);
}

ScRecovery *
sc_recovery_find_orphan (void) {
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  for (const char *name; listing != NULL && (name = g_dir_read_name (listing)) != NULL;) {
    if (!g_str_has_suffix (name, LOCK_SUFFIX))
      continue;
    g_autofree char *stem = g_strndup (name, strlen (name) - strlen (LOCK_SUFFIX));
    g_autoptr (ScRecovery) orphan = new_named (stem);
    g_autofree char *text = NULL;
    /* A copy that cannot be read stays: it may be a newer version's. */
    if (take_lock (orphan, 0) && g_file_get_contents (orphan->copy_path, &text, NULL, NULL))
      orphan->scene = sc_scene_parse (text, NULL);
    if (orphan->scene != NULL && g_file_get_contents (orphan->lock_path, &orphan->path, NULL, NULL))
      return g_steal_pointer (&orphan);
  }
  return NULL;
}

const ScScene *
sc_recovery_get_scene (const ScRecovery *orphan) {
  return orphan->scene;
}

const char *
sc_recovery_get_path (const ScRecovery *orphan) {
  return *orphan->path != '\0' ? orphan->path : NULL;
}
