/* What the commands of scatterscope-cli share. */
#pragma once

#include "study/field-image.h"
#include "study/sweep.h"

#define SC_CLI_LARGEST_SIDE 8000

typedef enum {
  SC_EXIT_DONE,
  SC_EXIT_FAILED,  /* the computation failed or did not converge */
  SC_EXIT_REFUSED, /* bad usage, bad input or over a limit */
} ScExit;

typedef struct {
  ScScene *scene; /* with the options applied */
  GArray *lists[SC_N_SWEEP_AXES];
  gboolean json, dark, inside;
  char *view, *data, *output, *size;
  char *part, *source, *region, *show, *range, *normalize, *row;
  char *file; /* to import; then there is no scene */
} ScArguments;

typedef struct {
  const char *name, *usage, *summary;
  ScExit (*run) (const ScArguments *arguments);
  gboolean takes_lists, draws, exports, imports;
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
ScExit sc_command_export (const ScArguments *arguments);
ScExit sc_command_import (const ScArguments *arguments);

/* Finds an option's value among names that end with NULL. Without a value, *index keeps its
 * default; if that is negative, the option is required. */
gboolean sc_cli_choose (const char *option, const char *text, const char *const *names, int *index,
                        GError **error);
gboolean sc_cli_parse_size (const char *text, int smallest, int size[2], GError **error);

/* --part, --source and --region. The pixel is left to the caller. */
gboolean sc_cli_parse_viewport (const ScArguments *arguments, ScViewport *viewport, GError **error);

/* Refuse options that would do nothing here, and name the view or the data that they are for. */
gboolean sc_cli_check_use (const char *option, gboolean given, gboolean applies, const char *owner,
                           GError **error);
gboolean sc_cli_check_viewport_use (const ScArguments *arguments, gboolean applies,
                                    const char *owner, GError **error);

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
