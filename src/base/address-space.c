#include "base/address-space.h"

#include <fcntl.h>
#include <glib.h>
#include <math.h>
#include <omp.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#define MEBIBYTE 1048576.0
#define BLAS_BUFFER (128 * MEBIBYTE)
/* A buffer to work for OpenBLAS and one to call it; a stack; an arena of malloc's. */
#define PER_THREAD (2 * BLAS_BUFFER + (8 + 64) * MEBIBYTE)
#define THREADS_SHARE 0.5 /* of the room */
#define THREADS "OMP_NUM_THREADS="
#define THREAD_LIMIT "OMP_THREAD_LIMIT="

/* OpenBLAS exports these without a header. A freed buffer stays mapped, for the next call. */
void *blas_memory_alloc (int place) __attribute__ ((weak));
void blas_memory_free (void *buffer) __attribute__ ((weak));

static double
get_limit (int resource) {
  struct rlimit limit;
  return getrlimit (resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY
             ? (double) limit.rlim_cur
             : INFINITY;
}

/* A field of /proc/self/statm, from 0, in bytes. */
static double
get_mapped (int field) {
  char text[256] = { 0 }, *rest = text;
  int file = open ("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0)
    return 0;
  gboolean known = read (file, text, sizeof text - 1) > 0;
  close (file);
  long pages = 0;
  for (int i = 0; known && i <= field; i++)
    pages = strtol (rest, &rest, 10);
  return (double) pages * (double) sysconf (_SC_PAGESIZE);
}

double
sc_address_space_get_room (void) {
  double all = get_limit (RLIMIT_AS), data = get_limit (RLIMIT_DATA);
  if (isinf (all) && isinf (data))
    return INFINITY;
  return MAX (0, MIN (all - get_mapped (0), data - get_mapped (5)));
}

static gboolean
sets (const char *entry, const char *prefix) {
  return strncmp (entry, prefix, strlen (prefix)) == 0;
}

/* getenv does not work yet. */
static long
read_count (char **environment, const char *prefix, long otherwise) {
  for (; *environment != NULL; environment++)
    if (sets (*environment, prefix) && strtol (*environment + strlen (prefix), NULL, 10) > 0)
      return strtol (*environment + strlen (prefix), NULL, 10);
  return otherwise;
}

/* The libraries read their environment as they start, and nothing can add to it before then. */
static void
restart (char **argv, char **environment, long threads, long most) {
  size_t count = 0;
  while (environment[count] != NULL)
    count++;
  char **changed = calloc (count + 3, sizeof *changed), first[64], second[64], program[PATH_MAX];
  snprintf (first, sizeof first, THREADS "%ld", threads);
  snprintf (second, sizeof second, THREAD_LIMIT "%ld", most);
  ssize_t length = readlink ("/proc/self/exe", program, sizeof program - 1);
  if (changed != NULL && length > 0) {
    char **next = changed;
    *next++ = first;
    *next++ = second;
    for (; *environment != NULL; environment++)
      if (!sets (*environment, THREADS) && !sets (*environment, THREAD_LIMIT))
        *next++ = *environment;
    program[length] = '\0';
    execve (program, argv, changed);
  }
  free (changed);
}

/* Too early for translations. */
static void
fit_threads (int argc, char **argv, char **environment) {
  double room = sc_address_space_get_room ();
  if (isinf (room))
    return;
  if (room < PER_THREAD) {
    dprintf (STDERR_FILENO,
             "%s: the limit on memory (ulimit -v or -d) is too low to start. Allow at least %.0f "
             "MB more.\n",
             argc > 0 ? basename (argv[0]) : "", ceil ((PER_THREAD - room) / 1e6));
    _exit (2);
  }
  cpu_set_t set;
  long cores = sched_getaffinity (0, sizeof set, &set) == 0 ? CPU_COUNT (&set) : CPU_SETSIZE;
  long most = (long) CLAMP (THREADS_SHARE * room / PER_THREAD, 1, (double) cores);
  long threads = read_count (environment, THREADS, G_MAXINT);
  long limit = read_count (environment, THREAD_LIMIT, G_MAXINT);
  if (MAX (threads, limit) > most)
    restart (argv, environment, MIN (threads, most), MIN (limit, most));
}

__attribute__ ((used, section (".preinit_array"))) static void (*const first_of_all) (
    int, char **, char **) = fit_threads;

/* After the libraries have started, and before anything else can take the room. */
__attribute__ ((constructor)) static void
map_blas_buffers (void) {
  if (isinf (sc_address_space_get_room ()) || blas_memory_alloc == NULL || blas_memory_free == NULL)
    return;
  int most = MIN (omp_get_thread_limit (), omp_get_num_procs ());
  int count = most + MAX (0, most - omp_get_max_threads ());
  g_autofree void **buffers = g_new (void *, count);
  for (int i = 0; i < count; i++)
    buffers[i] = blas_memory_alloc (0);
  for (int i = 0; i < count; i++)
    blas_memory_free (buffers[i]);
}
