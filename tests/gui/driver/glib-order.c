/* ThreadSanitizer cannot see the order that GLib's locks and queues make, since GLib is not built
 * with it. The linker sends the program's calls here, which declare that order and no more. */
#include <gio/gio.h>

void __tsan_acquire (void *address);
void __tsan_release (void *address);

#define WRAP(name) __typeof__ (name) __real_##name, __wrap_##name

WRAP (g_atomic_rc_box_release_full);
WRAP (g_cond_wait);
WRAP (g_idle_add_full);
WRAP (g_mutex_lock);
WRAP (g_mutex_unlock);
WRAP (g_once_init_enter);
WRAP (g_once_init_leave);
WRAP (g_ptr_array_unref);
WRAP (g_task_new);
WRAP (g_task_run_in_thread);
WRAP (g_thread_pool_new);
WRAP (g_thread_pool_push);

void
__wrap_g_mutex_lock (GMutex *mutex) {
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

void
__wrap_g_mutex_unlock (GMutex *mutex) {
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

void
__wrap_g_cond_wait (GCond *condition, GMutex *mutex) {
  __tsan_release (mutex);
  __real_g_cond_wait (condition, mutex);
  __tsan_acquire (mutex);
}

gboolean
__wrap_g_once_init_enter (volatile void *location) {
  gboolean first = __real_g_once_init_enter (location);
  __tsan_acquire ((void *) location);
  return first;
}

void
__wrap_g_once_init_leave (volatile void *location, gsize result) {
  __tsan_release ((void *) location);
  __real_g_once_init_leave (location, result);
}

static _Thread_local GDestroyNotify clear_box;

static void
acquire_and_clear (gpointer box) {
  __tsan_acquire (box);
  clear_box (box);
}

/* Only the last owner comes after the others. */
void
__wrap_g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear) {
  clear_box = clear;
  __tsan_release (box);
  __real_g_atomic_rc_box_release_full (box, acquire_and_clear);
}

void
__wrap_g_ptr_array_unref (GPtrArray *array) {
  __tsan_release (array);
  __tsan_acquire (array);
  __real_g_ptr_array_unref (array);
}

/* A function that another thread calls, after all that came before it was sent. */
typedef struct {
  GCallback function;
  gpointer data;
  GDestroyNotify destroy;
} Call;

static Call *
send_call (GCallback function, gpointer data, GDestroyNotify destroy) {
  Call *call = g_new (Call, 1);
  *call = (Call){ function, data, destroy };
  __tsan_release (call);
  return call;
}

static gboolean
run_idle (gpointer data) {
  Call *call = data;
  __tsan_acquire (call);
  return ((GSourceFunc) call->function) (call->data);
}

static void
end_idle (gpointer data) {
  Call *call = data;
  __tsan_acquire (call);
  if (call->destroy != NULL)
    call->destroy (call->data);
  g_free (call);
}

guint
__wrap_g_idle_add_full (int priority, GSourceFunc function, gpointer data, GDestroyNotify destroy) {
  return __real_g_idle_add_full (priority, run_idle,
                                 send_call (G_CALLBACK (function), data, destroy), end_idle);
}

static void
run_in_pool (gpointer item, gpointer function) {
  __tsan_acquire (item);
  ((GFunc) function) (item, NULL);
}

GThreadPool *
__wrap_g_thread_pool_new (GFunc function, gpointer data, int threads, gboolean exclusive,
                          GError **error) {
  g_assert_null (data);
  return __real_g_thread_pool_new (run_in_pool, (gpointer) function, threads, exclusive, error);
}

gboolean
__wrap_g_thread_pool_push (GThreadPool *pool, gpointer item, GError **error) {
  __tsan_release (item);
  return __real_g_thread_pool_push (pool, item, error);
}

static void
finish_task (GObject *source, GAsyncResult *task, gpointer data) {
  g_autofree Call *call = data;
  __tsan_acquire (task);
  ((GAsyncReadyCallback) call->function) (source, task, call->data);
}

GTask *
__wrap_g_task_new (gpointer source, GCancellable *cancellable, GAsyncReadyCallback ready,
                   gpointer data) {
  return __real_g_task_new (source, cancellable, ready != NULL ? finish_task : NULL,
                            ready != NULL ? send_call (G_CALLBACK (ready), data, NULL) : NULL);
}

static void
run_task (GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
  __tsan_acquire (task);
  ((GTaskThreadFunc) g_object_get_data (G_OBJECT (task), "function")) (task, source, data,
                                                                       cancellable);
  __tsan_release (task);
}

void
__wrap_g_task_run_in_thread (GTask *task, GTaskThreadFunc function) {
  g_object_set_data (G_OBJECT (task), "function", (gpointer) function);
  __tsan_release (task);
  __real_g_task_run_in_thread (task, run_task);
}
