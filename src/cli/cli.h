/* What the commands of scatterscope-cli share. */
#pragma once

#include "study/field-image.h"
#include "study/sweep.h"

#define SC_CLI_LARGEST_SIDE 8000
#define SC_CLI_ERASE_LINE "\r\033[K"

typedef enum {
  SC_EXIT_DONE,
  SC_EXIT_FAILED,  /* the computation failed or did not converge */
  SC_EXIT_REFUSED, /* bad usage, bad input or over a limit */
} ScExit;

typedef struct {
  char *file;      /* the scene's name, or the file to import */
  ScScene *loaded; /* as its file has it; NULL for an import */
  ScScene *scene;  /* with the options applied */
  GArray *lists[SC_N_SWEEP_AXES];
  gboolean json, dark, inside;
  char *view, *data, *output, *size, *shard;
  char *part, *source, *region, *show, *range, *normalize, *row;
} ScArguments;

/* commands.c and options.c: the tables behind the parser, the help, the manual and completion. */

typedef enum {
  SC_COMMAND_SOLVE,
  SC_COMMAND_SWEEP,
  SC_COMMAND_CHECK,
  SC_COMMAND_RENDER,
  SC_COMMAND_EXPORT,
  SC_COMMAND_IMPORT,
  SC_N_COMMANDS
} ScCommandKind;

typedef struct {
  ScCommandKind kind;
  const char *name, *usage;
  const char *summary, *details; /* untranslated; there may be no details */
  const char *examples[4];       /* what follows the command's name; NULL ends them */
  ScExit (*run) (const ScArguments *arguments);
} ScCommand;

extern const ScCommand sc_commands[SC_N_COMMANDS];

/* NULL if there is none by that name. */
const ScCommand *sc_command_find (const char *name);

typedef struct {
  const char *name;
  char letter;
  const char *placeholder; /* translated; NULL for a flag */
  const char *help;        /* translated */
  GStrv choices;           /* the words that it takes, or NULL */
  gboolean overrides;      /* the scene; otherwise its value goes to `offset` in ScArguments */
  size_t offset;
} ScOption;

/* Of ScOption: the command's own, then those that override the scene. */
GArray *sc_options_new (const ScCommand *command);

/* The option that a word such as "--k", "--k=8" or "-o" names, or NULL. */
const ScOption *sc_options_find (const GArray *options, const char *word);

/* The option whose value is the word after this one, or NULL. */
const ScOption *sc_options_find_waiting (const GArray *options, const char *word);

/* These end with NULL, and are in the order of what they name. */
extern const char *const sc_part_names[],
    *const sc_source_names[], *const sc_show_names[], *const sc_normalization_names[],
                                                          *const sc_data_names[];
GStrv sc_render_dup_view_names (void);

/* arguments.c */

/* Parses what follows the program's name, the command first, and loads the scene. */
gboolean sc_arguments_parse (ScArguments *arguments, const ScCommand *command, int argc,
                             char **argv, GError **error);
gboolean sc_arguments_ask_for_help (int argc, char **argv);
void sc_arguments_clear (ScArguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScArguments, sc_arguments_clear)

ScExit sc_command_solve (const ScArguments *arguments);
ScExit sc_command_sweep (const ScArguments *arguments);
ScExit sc_command_check (const ScArguments *arguments);
ScExit sc_command_render (const ScArguments *arguments);
ScExit sc_command_export (const ScArguments *arguments);
ScExit sc_command_import (const ScArguments *arguments);

/* help.c, manual.c and complete.c. No text ends in a newline. */

/* Of one command, or for NULL of the program. */
char *sc_cli_dup_help (const ScCommand *command);

/* In roff. */
char *sc_cli_dup_manual (void);

/* What the last of the words after the program's name could become, a line each. The first line
 * is "files" if a file's name would do too, else "words". */
char *sc_cli_dup_completions (int count, char **words);

/* choices.c */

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

/* output.c */

/* Prints the error and returns its exit status. */
ScExit sc_cli_fail (const GError *error);

/* Prints the warnings from `first` on, each after a prefix such as "k = 32: ". */
void sc_cli_warn (const GPtrArray *warnings, guint first, const char *prefix);

/* Shows a task's progress on standard error while it exists, if that is a terminal. */
typedef struct ScProgress ScProgress;
ScProgress *sc_progress_new (ScTask *task, const char *prefix);
void sc_progress_free (ScProgress *progress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScProgress, sc_progress_free)

/* A solve under a progress bar. */
ScResult *sc_cli_solve (ScStudy *study, const ScScene *scene, const char *prefix, GError **error);

/* endings.c */

/* Makes Ctrl-C, a closed pipe and exhausted memory end the program with a message, and without
 * half a line or half a file. */
void sc_cli_prepare_endings (void);

/* Writes a line of results. If that fails, a file keeps none of it, and the status is
 * SC_EXIT_FAILED, with a message. */
ScExit sc_cli_print_line (const char *line);
