/* When the system refuses something, or the user gives up: a message, and nothing half written. */
#include "cli/run.h"

#include <glib/gstdio.h>
#include <linux/securebits.h>
#include <signal.h>
#include <sys/prctl.h>

#define ENDLESS_SWEEP "scatterscope-cli sweep circle --k 8 --xi 1e-3:1e-6:1e-2 --far-field 400"

static char *
dup_file (const char *name) {
  g_autofree char *path = g_build_filename (test_get_folder (), name, NULL);
  char *text = NULL;
  return g_file_get_contents (path, &text, NULL, NULL) ? text : g_strdup ("");
}

static gboolean
has_draft (void) {
  g_autoptr (GDir) folder = g_dir_open (test_get_folder (), 0, NULL);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;) {
    g_autofree char *path = g_build_filename (test_get_folder (), name, NULL);
    GStatBuf file;
    if (g_str_has_prefix (name, ".scatterscope") && g_stat (path, &file) == 0 && file.st_size > 0)
      return TRUE;
  }
  return FALSE;
}

static void
check_whole_rows (const char *name) {
  g_autofree char *text = dup_file (name);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_assert_true (g_str_has_suffix (text, "\n"));
  check_between (count_in (text, '\n'), 2, 9000, "%s", name);
  for (char **line = lines; *line != NULL && **line != '\0'; line++)
    check_equal (count_in (*line, ','), count_in (lines[0], ','), "%s", name);
}

/* A limit on the size of files fails a write part of the way, as a full disk does. */
static void
test_a_full_disk (void) {
  g_auto (Run) device = run_cli ("sweep circle --k 4,8 >/dev/full", 1);
  check_contains (device.err, "cannot be written: No space left");
  g_auto (Run) rows = run_script ("ulimit -f 60; " ENDLESS_SWEEP " >full.csv", 1);
  check_contains (rows.err, "cannot be written");
  check_whole_rows ("full.csv");

  g_free (test_write_file ("old.png", "old", -1));
  g_auto (Run) figure =
      run_script ("ulimit -f 2; scatterscope-cli render kite --view sparsity -o old.png", 1);
  check_contains (figure.err, "old.png cannot be written");
  g_autofree char *old = dup_file ("old.png");
  g_assert_cmpstr (old, ==, "old");
  g_assert_false (has_draft ());
}

/* Root keeps its files, but loses the right to ignore their modes. Others never had it. */
static void
drop_privileges (gpointer unused) {
  prctl (PR_SET_SECUREBITS, SECBIT_NOROOT, 0, 0, 0);
}

/* The solve would be refused with status 2, so the path was tried first. */
static void
test_read_only_places (void) {
  static const char *const commands[] = { "render kite --view field -o locked/new.png",
                                          "export kite --data matrix -o locked.csv",
                                          "export kite --data matrix -o nowhere/new.csv" };
  g_auto (Run) made =
      run_script ("mkdir -m 555 locked && echo old >locked.csv && chmod 444 locked.csv", 0);
  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autofree char *script =
        g_strdup_printf ("[[ -w locked ]] && exit 77; scatterscope-cli %s --k 1e9", commands[i]);
    g_autoptr (GSubprocess) process = start_script (script, drop_privileges);
    g_auto (Run) run = finish_run (process);
    if (run.status == 77) {
      g_test_skip ("root cannot give up its privileges here");
      return;
    }
    check_equal (run.status, 1, "%s: %s", commands[i], run.err);
    check_contains (run.err, i < 2 ? "cannot be written: Permission denied" : "No such file");
  }
  g_autofree char *old = dup_file ("locked.csv");
  g_assert_cmpstr (old, ==, "old\n");
}

static void
test_a_closed_pipe (void) {
  g_auto (Run) run = run_script ("set -o pipefail; " ENDLESS_SWEEP " | head -n 2", 1);
  check_equal (count_in (run.out, '\n'), 2, "lines");
  g_assert_cmpstr (run.err, ==, "scatterscope-cli: the results cannot be written: Broken pipe\n");
}

/* A job in the background starts with it ignored. */
static void
allow_interrupts (gpointer unused) {
  signal (SIGINT, SIG_DFL);
}

static gboolean
has_rows (void) {
  g_autofree char *text = dup_file ("stopped.csv");
  return count_in (text, '\n') >= 3;
}

static void
interrupt (const char *script, gboolean (*is_under_way) (void), int number) {
  g_autoptr (GSubprocess) process = start_script (script, allow_interrupts);
  while (!is_under_way () && g_subprocess_get_identifier (process) != NULL)
    g_usleep (1000);
  g_subprocess_send_signal (process, number);
  g_auto (Run) run = finish_run (process);
  check_equal (run.status, -number, "%s: %s", script, run.err);
  check_contains (run.err, "interrupted");
}

static void
test_an_interrupted_sweep_keeps_its_rows (void) {
  interrupt ("exec " ENDLESS_SWEEP " >stopped.csv", has_rows, SIGTERM);
  check_whole_rows ("stopped.csv");
}

static void
test_an_interrupted_export_keeps_the_old_file (void) {
  g_free (test_write_file ("old.csv", "old", -1));
  interrupt ("exec scatterscope-cli export circle --k 8 --data field --size 2000x2000 -o old.csv",
             has_draft, SIGINT);
  g_autofree char *old = dup_file ("old.csv");
  g_assert_cmpstr (old, ==, "old");
  g_assert_false (has_draft ());
}

/* The limit on processor time ends OpenBLAS, should it spin. */
static void
test_limits_on_address_space (void) {
#ifdef __SANITIZE_ADDRESS__
  g_test_skip ("AddressSanitizer maps terabytes");
  return;
#endif
  static const struct {
    const char *limit, *options, *message;
  } cases[] = {
    { "-v 250000", "", "too low to start" },
    { "-d 200000", "", "too low to start" },
    { "-v 600000", "--threads 8 --condition", NULL },
    { "-v 600000", "--k 600", "Try k = " },
    { "-v 600000", "--k 1500 --placement none --max-memory 100G", "refused" },
    { "-v 2000000", "--threads 8 --storage tiles", NULL },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *script = g_strdup_printf (
        "unset OMP_NUM_THREADS; ulimit -t 60 %s; scatterscope-cli solve circle --k 32 %s",
        cases[i].limit, cases[i].options);
    g_auto (Run) run = run_script (script, cases[i].message != NULL ? 2 : 0);
    if (cases[i].message != NULL)
      check_contains (run.err, cases[i].message);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/cli/endings/a-full-disk", test_a_full_disk);
  g_test_add_func ("/cli/endings/read-only-places", test_read_only_places);
  g_test_add_func ("/cli/endings/a-closed-pipe", test_a_closed_pipe);
  g_test_add_func ("/cli/endings/an-interrupted-sweep-keeps-its-rows",
                   test_an_interrupted_sweep_keeps_its_rows);
  g_test_add_func ("/cli/endings/an-interrupted-export-keeps-the-old-file",
                   test_an_interrupted_export_keeps_the_old_file);
  g_test_add_func ("/cli/endings/limits-on-address-space", test_limits_on_address_space);
  return g_test_run ();
}
