/* What the commands of scatterscope-cli share. */
#pragma once

#include "study/study.h"
#include "study/sweep.h"

typedef enum {
  SC_EXIT_DONE,
  SC_EXIT_FAILED,  /* the computation failed or did not converge */
  SC_EXIT_REFUSED, /* bad usage, bad input or over a limit */
} ScExit;

typedef struct {
  ScScene *scene; /* with the options applied */
  GArray *lists[SC_N_SWEEP_AXES];
  gboolean json, dark;
  char *view, *output, *size;
  char *file; /* to import; then there is no scene */
} ScArguments;

typedef struct {
  const char *name, *usage, *summary;
  ScExit (*run) (const ScArguments *arguments);
  gboolean takes_lists, draws, imports;
} ScCommand;

/* Parses what follows the program's name, the command first, and loads the scene. */
gboolean sc_arguments_parse (ScArguments *arguments, const ScCommand *command, int argc,
                             char **argv, GError **error);
void sc_arguments_clear (ScArguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScArguments, sc_arguments_clear)

ScExit sc_command_solve (const ScArguments *arguments);
ScExit sc_command_sweep (const ScArguments *arguments);
ScExit sc_command_check (const ScArguments *arguments);
ScExit sc_command_render (const ScArguments *arguments);
ScExit sc_command_import (const ScArguments *arguments);

/* Prints the error and returns its exit status. */
ScExit sc_cli_fail (const GError *error);

/* Prints the warnings from `first` on, each after a prefix such as "k = 32: ". */
void sc_cli_warn (const GPtrArray *warnings, guint first, const char *prefix);

/* Writes and flushes a line of results; SC_EXIT_FAILED, with a message, if that fails. */
ScExit sc_cli_print_line (const char *line);

/* Shows a task's progress on standard error while it exists, if that is a terminal. */
typedef struct ScProgress ScProgress;
ScProgress *sc_progress_new (ScTask *task, const char *prefix);
void sc_progress_free (ScProgress *progress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScProgress, sc_progress_free)

/* A solve under a progress bar. */
ScResult *sc_cli_solve (ScStudy *study, const ScScene *scene, const char *prefix, GError **error);
