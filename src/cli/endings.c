/* However the program ends, it says why, and leaves no half line and no half file. */
#include "cli/cli.h"
#include "formats/output-file.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  IDLE = 0,
  WRITING = -1,
  /* A positive state is the signal that ends the program. */
};

static int state;
static gboolean on_terminal;
static const char *interrupted, *exhausted; /* translated beforehand */

static size_t
write_fully (int descriptor, const char *bytes, size_t length) {
  size_t done = 0;
  while (done < length) {
    ssize_t count = write (descriptor, bytes + done, length - done);
    if (count < 0 && errno != EINTR)
      break;
    done += (size_t) MAX (count, 0);
  }
  return done;
}

static void
say_last_words (const char *message) {
  sc_output_file_abandon ();
  if (on_terminal)
    write_fully (STDERR_FILENO, SC_CLI_ERASE_LINE, strlen (SC_CLI_ERASE_LINE));
  write_fully (STDERR_FILENO, message, strlen (message));
}

/* By the signal itself, so that a shell's loop stops too. */
static void
end_by (int number) {
  say_last_words (interrupted);
  signal (number, SIG_DFL);
  raise (number);
}

/* It may run on any thread. A line that is being written is finished first. */
static void
on_signal (int number) {
  if (g_atomic_int_exchange (&state, number) != WRITING)
    end_by (number);
}

static void
on_glib_error (const char *domain, GLogLevelFlags level, const char *message, gpointer data) {
  if (strstr (message, "failed to allocate") == NULL) {
    g_log_default_handler (domain, level, message, data);
    return;
  }
  say_last_words (exhausted);
  _exit (SC_EXIT_REFUSED);
}

void
sc_cli_prepare_endings (void) {
  static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGXCPU };
  interrupted = _ ("scatterscope-cli: interrupted.\n");
  exhausted = _ ("scatterscope-cli: the system refused more memory. Lower k.\n");
  on_terminal = isatty (STDERR_FILENO);
  for (size_t i = 0; i < G_N_ELEMENTS (endings); i++) {
    struct sigaction old, new = { .sa_handler = on_signal, .sa_flags = SA_RESTART };
    /* nohup ignores a signal on purpose. */
    if (sigaction (endings[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
      sigaction (endings[i], &new, NULL);
  }
  signal (SIGPIPE, SIG_IGN);
  signal (SIGXFSZ, SIG_IGN);
  g_log_set_handler ("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_glib_error, NULL);
}

/* Unless another program has appended to the file since. */
static void
take_back (size_t length) {
  struct stat file;
  off_t end = lseek (STDOUT_FILENO, 0, SEEK_CUR), start = end - (off_t) length;
  if (fstat (STDOUT_FILENO, &file) == 0 && file.st_size == end &&
      ftruncate (STDOUT_FILENO, start) == 0)
    lseek (STDOUT_FILENO, start, SEEK_SET);
}

/* Only a file makes a signal wait: a pipe might never take the rest of the line. */
ScExit
sc_cli_print_line (const char *line) {
  g_autofree char *text = g_strconcat (line, "\n", NULL);
  struct stat file;
  gboolean regular = fstat (STDOUT_FILENO, &file) == 0 && S_ISREG (file.st_mode);
  if (regular && !g_atomic_int_compare_and_exchange (&state, IDLE, WRITING))
    return SC_EXIT_FAILED;
  size_t length = strlen (text), written = write_fully (STDOUT_FILENO, text, length);
  int failure = errno;
  if (regular && written < length)
    take_back (written);
  if (regular && !g_atomic_int_compare_and_exchange (&state, WRITING, IDLE))
    end_by (g_atomic_int_get (&state));
  if (written == length)
    return SC_EXIT_DONE;
  g_printerr (_ ("scatterscope-cli: the results cannot be written: %s\n"), g_strerror (failure));
  return SC_EXIT_FAILED;
}
