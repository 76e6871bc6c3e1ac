/* Answers the shell's completion scripts, which therefore know no names themselves. */
#include "cli/cli.h"
#include "formats/scene-reader.h"

typedef struct {
  const char *typed;
  GString *lines;
  gboolean files;
} Offer;

static void
offer_word (Offer *offer, const char *prefix, const char *name) {
  g_autofree char *word = g_strconcat (prefix, name, NULL);
  if (g_str_has_prefix (word, offer->typed))
    g_string_append_printf (offer->lines, "\n%s", word);
}

static void
offer_list (Offer *offer, GStrv names) {
  for (; names != NULL && *names != NULL; names++)
    offer_word (offer, "", *names);
}

static void
offer_values (Offer *offer, const ScOption *option) {
  const ScSetting *setting = sc_setting_find (option->name);
  offer_list (offer, option->choices);
  if (setting != NULL && !isnan (setting->automatic))
    offer_word (offer, "", "auto");
  offer->files = !option->overrides && option->offset == offsetof (ScArguments, output);
}

static gboolean
has_operand (const GArray *options, int count, char **words) {
  for (int i = 1; i < count; i++) {
    if (words[i][0] != '-')
      return TRUE;
    i += sc_options_find_waiting (options, words[i]) != NULL;
  }
  return FALSE;
}

static void
offer_arguments (Offer *offer, const ScCommand *command, int count, char **words) {
  g_autoptr (GArray) options = sc_options_new (command);
  const ScOption *option = sc_options_find_waiting (options, words[count - 2]);
  if (option == NULL && strchr (offer->typed, '=') != NULL) {
    option = sc_options_find (options, offer->typed);
    offer->typed = strchr (offer->typed, '=') + 1;
  }
  if (option != NULL) {
    offer_values (offer, option);
  } else if (*offer->typed == '-' || has_operand (options, count - 1, words)) {
    offer_word (offer, "--", "help");
    for (guint i = 0; i < options->len; i++)
      offer_word (offer, "--", g_array_index (options, ScOption, i).name);
  } else {
    g_auto (GStrv) examples = command->kind != SC_COMMAND_IMPORT ? sc_scene_list_examples () : NULL;
    offer_list (offer, examples);
    offer->files = TRUE;
  }
}

char *
sc_cli_dup_completions (int count, char **words) {
  Offer offer = { count > 0 ? words[count - 1] : "", g_string_new (NULL), FALSE };
  if (count <= 1) {
    for (int c = 0; c < SC_N_COMMANDS; c++)
      offer_word (&offer, "", sc_commands[c].name);
    offer_word (&offer, "--", "help");
    offer_word (&offer, "--", "version");
  } else if (sc_command_find (words[0]) != NULL) {
    offer_arguments (&offer, sc_command_find (words[0]), count, words);
  }
  return g_string_free (g_string_prepend (offer.lines, offer.files ? "files" : "words"), FALSE);
}
