/* What helps people to type a command: --help, suggestions, the manuals and completion. */
#include "cli/run.h"

static void
test_slips_get_a_suggestion (void) {
  static const char *const cases[][2] = {
    { "slove circle", "“solve”?" },
    { "circle", "“solve circle”?" },
    { "--verison", "“--version”?" },
    { "solve cirle", "“circle”?" },
    { "solve kiet", "“kite”?" },
    { "solve two", "“two-circles”?" },
    { "solve circle --compar", "“--compare”?" },
    { "solve circle --precond none", "“--preconditioner”?" },
    { "solve circle --direction -20 -k 3", "“--k”?" },
    { "solve circle --shard 1/2", "belongs to “sweep”" },
    { "solve circle --placement corelation", "“correlation”?" },
    { "render circle --view sparsty -o a.png", "“sparsity”?" },
    { "solve circle --compare=false", "takes no value" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Run) run = run_cli (cases[i][0], 2);
    check_contains (run.err, cases[i][1]);
  }
}

/* At a low k, which overrides the example's own. */
static void
test_the_examples_run (void) {
  g_free (test_write_file ("wing.dat", "1 0\n0 0.1\n-1 0\n0 -0.1\n", -1));
  g_auto (Run) manual = run_script ("scatterscope-cli --manual | sed -n 's/\\\\-/-/g; "
                                    "s/200x200/8x8/; s/:2:358/,90/; s/^\\\\&scatterscope-cli //p'",
                                    0);
  g_auto (GStrv) examples = g_strsplit (g_strchomp (manual.out), "\n", -1);
  check_between (g_strv_length (examples), 6, 30, "examples");
  for (char **example = examples; *example != NULL; example++) {
    g_autofree char *arguments =
        g_strconcat (*example, g_str_has_prefix (*example, "import") ? "" : " --k 4", NULL);
    g_auto (Run) run = run_cli (arguments, 0);
  }
}

static void
check_documented (const char *page, const char *word) {
  g_autofree char *pattern = g_strdup_printf ("[` ]%s[` ]", word);
  check_equal (g_regex_match_simple (pattern, page, 0, 0), TRUE, "%s in command-line.md", word);
}

static void
test_every_option_is_described (void) {
  g_autofree char *path = dup_source_path ("docs/command-line.md"), *page = NULL;
  g_assert_true (g_file_get_contents (path, &page, NULL, NULL));
  g_auto (Run) manual = run_script ("scatterscope-cli --manual | sed 's/\\\\-/-/g'", 0);
  g_auto (Run) help =
      run_script ("for c in sweep render export; do scatterscope-cli $c -h; done", 0);
  g_auto (Run) options = run_script (
      "for c in sweep render export; do scatterscope-cli --complete $c -- | sed 1d; done", 0);
  g_auto (GStrv) names = g_strsplit (g_strchomp (options.out), "\n", -1);
  for (char **name = names; *name != NULL; name++) {
    check_contains (manual.out, *name);
    check_documented (page, *name);
    if (!g_str_equal (*name, "--help"))
      check_contains (help.out, *name);
  }
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    g_autofree char *name = g_strconcat ("--", setting->name, NULL);
    check_equal (g_strv_contains ((const char *const *) names, name), TRUE, "%s", name);
    for (const ScChoice *choice = setting->choices; choice != NULL && choice->name != NULL;
         choice++)
      check_documented (page, choice->name);
  }
}

/* Bash itself breaks the words at "=". */
static void
test_completion_in_bash (void) {
  static const char *const cases[][3] = {
    { "scatterscope-cli s", "scatterscope-cli s", "solve sweep" },
    { "scatterscope-cli solve two", "scatterscope-cli solve two", "two-circles twofold.json" },
    { "scatterscope-cli import two", "scatterscope-cli import two", "twofold.json" },
    { "scatterscope-cli sweep kite --s", "scatterscope-cli sweep kite --s",
      "--shard --storage --solver" },
    { "scatterscope-cli solve --window ", "scatterscope-cli solve --window ''",
      "smooth block integrated" },
    { "scatterscope-cli solve --boundary=h", "scatterscope-cli solve --boundary = h", "hard" },
    { "scatterscope-cli render --view far", "scatterscope-cli render --view far",
      "far-field far-field-db" },
    { "scatterscope-cli render -o two", "scatterscope-cli render -o two", "twofold.json" },
    { "scatterscope two", "scatterscope two", "two-circles twofold.json" },
  };
  g_free (test_write_file ("twofold.json", "", -1));
  g_autofree char *folder = dup_source_path ("data/completion"), *quoted = g_shell_quote (folder);
  g_autoptr (GString) script = g_string_new (NULL), expected = g_string_new (NULL);
  g_string_printf (script,
                   "source /usr/share/bash-completion/bash_completion\n"
                   "for file in %s/*; do source \"$file\"; done\n",
                   quoted);
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_string_append_printf (script,
                            "COMP_LINE='%s' COMP_WORDS=(%s); COMP_POINT=${#COMP_LINE} "
                            "COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
                            "read -r _ _ function _ < <(complete -p \"$COMP_WORDS\")\n"
                            "$function \"$COMP_WORDS\"; echo \"${COMPREPLY[*]}\"\n",
                            cases[i][0], cases[i][1]);
    g_string_append_printf (expected, "%s\n", cases[i][2]);
  }
  g_auto (Run) run = run_script (script->str, 0);
  g_assert_cmpstr (run.out, ==, expected->str);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/cli/help/slips-get-a-suggestion", test_slips_get_a_suggestion);
  g_test_add_func ("/cli/help/the-examples-run", test_the_examples_run);
  g_test_add_func ("/cli/help/every-option-is-described", test_every_option_is_described);
  g_test_add_func ("/cli/help/completion-in-bash", test_completion_in_bash);
  return g_test_run ();
}
