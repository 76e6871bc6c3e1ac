#include "base/memory.h"

#include "base/address-space.h"

#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define HUGE_PAGE ((size_t) 2 << 20)
#define HEADER 64
#define SPARE_COUNT 4
#define LARGEST_SPARE ((size_t) 128 << 20)

static GMutex spares_lock;
static size_t *spares[SPARE_COUNT]; /* each block starts with its capacity; the newest is first */

/* The number after `label` in a file of the kernel's, or infinity. */
static double
read_limit (const char *path, const char *label) {
  g_autofree char *text = NULL;
  if (!g_file_get_contents (path, &text, NULL, NULL))
    return INFINITY;
  const char *place = strstr (text, label);
  double value = place != NULL ? g_ascii_strtod (place + strlen (label), NULL) : 0;
  return value > 0 ? value : INFINITY;
}

/* The tightest memory.max from our own control group up to the root. */
static double
cgroup_limit (void) {
  double limit = read_limit ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "");
  g_autofree char *groups = NULL;
  if (!g_file_get_contents ("/proc/self/cgroup", &groups, NULL, NULL))
    return limit;
  char *group = strstr (groups, "0::");
  if (group == NULL)
    return limit;
  group += strlen ("0::");
  for (char *end = group + strcspn (group, "\n"); end != NULL; end = strrchr (group, '/')) {
    *end = '\0';
    g_autofree char *path = g_strconcat ("/sys/fs/cgroup", group, "/memory.max", NULL);
    limit = fmin (limit, read_limit (path, ""));
  }
  return limit;
}

double
sc_memory_default_budget (void) {
  static gsize once;
  static double budget;
  if (g_once_init_enter (&once)) {
    double physical = (double) sysconf (_SC_PHYS_PAGES) * (double) sysconf (_SC_PAGESIZE);
    double bytes = fmin (physical, 1024 * read_limit ("/proc/meminfo", "MemAvailable:"));
    bytes = fmin (bytes, sc_address_space_get_room ());
    budget = 0.75 * fmin (bytes, cgroup_limit ());
    g_once_init_leave (&once, 1);
  }
  return budget;
}

static size_t *
take_spare (size_t capacity) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&spares_lock);
  for (int i = 0; i < SPARE_COUNT; i++)
    if (spares[i] != NULL && *spares[i] >= capacity && *spares[i] <= 2 * capacity)
      return g_steal_pointer (&spares[i]);
  return NULL;
}

static gboolean
is_reusable (size_t capacity) {
#ifdef __SANITIZE_ADDRESS__
  return FALSE; /* exact sizes and no reuse, so that overruns show */
#else
  return capacity >= HUGE_PAGE && capacity <= LARGEST_SPARE;
#endif
}

gpointer
sc_buffer_new (size_t bytes, GError **error) {
  size_t capacity = bytes + HEADER;
  void *block = NULL;
  if (is_reusable (capacity)) {
    capacity = (size_t) 1 << g_bit_storage (capacity - 1); /* untouched pages cost nothing */
    block = take_spare (capacity);
  }
  if (block == NULL) {
    if (posix_memalign (&block, capacity >= HUGE_PAGE ? HUGE_PAGE : HEADER, capacity) != 0) {
      g_autofree char *size = g_format_size (bytes);
      sc_fail (error, SC_ERROR_LIMIT, _ ("The system refused %s of memory. Lower k."), size);
      return NULL;
    }
#ifdef MADV_HUGEPAGE
    if (capacity >= HUGE_PAGE)
      madvise (block, capacity, MADV_HUGEPAGE);
#endif
    *(size_t *) block = capacity;
  }
  return (char *) block + HEADER;
}

void
sc_buffer_free (gpointer buffer) {
  if (buffer == NULL)
    return;
  size_t *block = (void *) ((char *) buffer - HEADER);
  if (is_reusable (*block)) {
    g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&spares_lock);
    for (int i = 0; i < SPARE_COUNT && block != NULL; i++) {
      size_t *older = spares[i];
      spares[i] = block;
      block = older;
    }
  }
  free (block);
}
