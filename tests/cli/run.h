/* Runs scatterscope-cli as a user does: from a shell, in the test folder. */
#pragma once

#include "support/support.h"

#include <gio/gio.h>

typedef struct {
  char *out, *err;
  int status; /* the exit status, or minus the signal that ended it */
} Run;

static inline void
clear_run (Run *run) {
  g_free (run->out);
  g_free (run->err);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, clear_run)

/* The program is on the path. `setup`, or NULL, runs in the child first. */
static inline GSubprocess *
start_script (const char *script, GSpawnChildSetupFunc setup) {
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDERR_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_autofree char *folder = g_path_get_dirname (g_getenv ("SCATTERSCOPE_CLI"));
  g_autofree char *path = g_strjoin (":", folder, g_getenv ("PATH"), NULL);
  g_subprocess_launcher_setenv (launcher, "PATH", path, TRUE);
  g_subprocess_launcher_setenv (launcher, "HOME", test_get_folder (), TRUE);
  g_subprocess_launcher_setenv (launcher, "LC_ALL", "C", TRUE);
  g_subprocess_launcher_setenv (launcher, "OMP_NUM_THREADS", "1", TRUE);
  g_subprocess_launcher_set_cwd (launcher, test_get_folder ());
  g_subprocess_launcher_set_child_setup (launcher, setup, NULL, NULL);
  GSubprocess *process = g_subprocess_launcher_spawn (launcher, &error, "bash", "-c", script, NULL);
  if (process == NULL)
    g_error ("%s", error->message);
  return process;
}

static inline Run
finish_run (GSubprocess *process) {
  Run run = { 0 };
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &run.out, &run.err, NULL));
  run.status = g_subprocess_get_if_exited (process) ? g_subprocess_get_exit_status (process)
                                                    : -g_subprocess_get_term_sig (process);
  /* The sanitizers exit with 1, like a computation that failed. */
  g_assert_true (run.err != NULL && strstr (run.err, "Sanitizer") == NULL);
  return run;
}

#define ANY_STATUS G_MAXINT

static inline Run
run_script (const char *script, int expected_status) {
  g_autoptr (GSubprocess) process = start_script (script, NULL);
  Run run = finish_run (process);
  if (expected_status != ANY_STATUS)
    check_equal (run.status, expected_status, "%s: %s", script, run.err);
  return run;
}

static inline Run
run_cli (const char *arguments, int expected_status) {
  g_autofree char *script = g_strconcat ("scatterscope-cli ", arguments, NULL);
  return run_script (script, expected_status);
}

static inline int
count_in (const char *text, char character) {
  int count = 0;
  for (; *text != '\0'; text++)
    count += *text == character;
  return count;
}

/* A file of the source tree, by its path from there. */
static inline char *
dup_source_path (const char *name) {
  return g_canonicalize_filename (name, g_test_get_filename (G_TEST_DIST, "..", NULL));
}
