/* Markdown, on the standard output and in FOLDER/tables.md. */
#include "paper.h"

#include "formats/text-file.h"

#include <errno.h>
#include <stdio.h>

static char *output_folder;
static GString *tables;

void
paper_output_open (const char *folder) {
  if (folder != NULL && g_mkdir_with_parents (folder, 0777) != 0) {
    g_printerr ("%s: %s\n", folder, g_strerror (errno));
    exit (2);
  }
  output_folder = g_strdup (folder);
  tables = g_string_new ("# The paper’s experiments, recomputed\n");
}

void
paper_output_close (void) {
  g_clear_pointer (&output_folder, g_free);
  g_string_free (g_steal_pointer (&tables), TRUE);
}

char *
paper_dup_figure_path (const char *name) {
  const char *folder = output_folder != NULL ? output_folder : g_get_user_cache_dir ();
  g_mkdir_with_parents (folder, 0777);
  return g_strdup_printf ("%s/%s.png", folder, name);
}

void
paper_print (const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (output_folder == NULL) {
    g_test_message ("%s", text);
    return;
  }
  puts (text); /* g_print would lose what the C locale cannot spell */
  fflush (stdout);

  /* After every line, so that an interrupt loses nothing. */
  g_string_append_printf (tables, "%s\n", text);
  g_autofree char *path = g_build_filename (output_folder, "tables.md", NULL);
  g_autoptr (GError) error = NULL;
  sc_file_replace (path, tables->str, tables->len, &error);
  g_assert_no_error (error);
}

void
paper_table (const char *title, const char *columns) {
  g_autoptr (GString) rule = g_string_new ("|---|");
  for (const char *bar = strchr (columns, '|'); bar != NULL; bar = strchr (bar + 1, '|'))
    g_string_append (rule, "---|");
  paper_print ("\n## %s\n\n| %s |\n%s", title, columns, rule->str);
}

void
paper_row (const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *cells = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  paper_print ("| %s |", cells);
}

static const char *
keep_cell (double value, char *text) {
  const char *cell = isnan (value) ? "" : g_intern_string (text);
  g_free (text);
  return cell;
}

const char *
paper_number (double value) {
  return keep_cell (value, g_strdup_printf (value >= 999.5 ? "%.0f" : "%.3g", value));
}

const char *
paper_percent (double fraction) {
  return keep_cell (fraction, g_strdup_printf ("%.3g%%", 100 * fraction));
}

const char *
paper_error (double value) {
  return keep_cell (value, g_strdup_printf ("%.2e", value));
}
