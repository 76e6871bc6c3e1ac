/* The program itself, driven over D-Bus as a script would. */
#include "gui/driver/driver.h"

#include <json-glib/json-glib.h>

#define WINDOW_PATH "/org/scatterscope/Scatterscope/window/1"

static GDBusConnection *bus;

static GVariant *
call (const char *method, GVariant *arguments) {
  return g_dbus_connection_call_sync (bus, SC_APPLICATION_ID, WINDOW_PATH, "org.gtk.Actions",
                                      method, arguments, NULL, G_DBUS_CALL_FLAGS_NO_AUTO_START,
                                      G_MAXINT, NULL, NULL);
}

static void
activate (const char *action, const char *parameter) {
  g_autofree char *text = g_strdup_printf ("('%s', [<%s>], @a{sv} {})", action, parameter);
  g_autoptr (GVariant) reply = call ("Activate", g_variant_new_parsed (text));
  g_assert_nonnull (reply);
}

/* Whether the window answers with a report that holds this part. */
static gboolean
read_report (char **report, const char *part) {
  g_autoptr (GVariant) reply = call ("Describe", g_variant_new ("(s)", "report"));
  g_autoptr (GVariantIter) states = NULL;
  g_autoptr (GVariant) state = NULL;
  if (reply == NULL)
    return FALSE;
  g_variant_get (reply, "((bgav))", NULL, NULL, &states);
  g_variant_iter_next (states, "v", &state);
  g_free (*report);
  *report = g_variant_dup_string (state, NULL);
  return strstr (*report, part) != NULL;
}

static void
check_same_as_command_line (const char *report) {
  g_autoptr (GSubprocess) process = g_subprocess_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, g_getenv ("SCATTERSCOPE_CLI"), "solve", "ellipse",
      "--json", "--compare", "--k", "20", "--xi", "0.25", NULL);
  g_autofree char *output = NULL;
  g_subprocess_communicate_utf8 (process, NULL, NULL, &output, NULL, NULL);
  g_autoptr (JsonNode) expected = json_from_string (output, NULL);
  g_autoptr (JsonNode) shown = json_from_string (report, NULL);
  g_autoptr (GList) keys = json_object_get_members (json_node_get_object (expected));
  check_between (g_list_length (keys), 17, INFINITY, "%s", output);
  for (const GList *key = keys; key != NULL; key = key->next) {
    JsonNode *value = json_object_get_member (json_node_get_object (shown), key->data);
    g_autofree char *text = value != NULL ? json_to_string (value, FALSE) : NULL;
    g_autofree char *expected_text =
        json_to_string (json_object_get_member (json_node_get_object (expected), key->data), FALSE);
    /* The window saves itself the dense solution's iterations. */
    if (!g_str_equal (key->data, "seconds") && !g_str_equal (key->data, "dense"))
      g_assert_cmpstr (text, ==, expected_text);
  }
}

static void
close_window (void) {
  static const char *const commands[] = { "xdotool search --sync --onlyvisible --name ^Ellipse",
                                          "xdotool mousemove 600 400 key ctrl+w" };
  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autofree char *output = NULL;
    int status = -1;
    g_spawn_command_line_sync (commands[i], &output, NULL, &status, NULL);
    check_equal (status, 0, "%s", commands[i]);
  }
}

/* The first scene has no solution, so the report is empty for as long as the test looks. */
static void
test_open_set_report (void) {
  g_autofree char *report = NULL,
                  *path = test_write_file (
                      "overlap.scene.json",
                      "{\"format\": 1, \"k\": 4, \"waves\": [], \"obstacles\": [" UNIT_CIRCLE
                      "," UNIT_CIRCLE "]}",
                      -1);
  g_autoptr (GSubprocess) program =
      g_subprocess_new (0, NULL, g_getenv ("SCATTERSCOPE"), path, NULL);
  wait_until (read_report (&report, ""));
  g_assert_cmpstr (report, ==, "");

  activate ("open", "'circle'");
  activate ("set", "('k', '12')");
  activate ("open", "'ellipse'");
  activate ("set", "('k', '20')");
  activate ("set", "('k', '-1')");
  activate ("set", "('no-such-setting', '1')");
  activate ("open", "'no-such-example'");
  activate ("set", "('xi', '25%')");
  wait_until (read_report (&report, "\"xi\":0.25"));
  check_same_as_command_line (report);

  /* Its exit status tells of warnings and, under the sanitizers, of leaks. */
  close_window ();
  g_assert_true (g_subprocess_wait_check (program, NULL, NULL));
}

static gboolean
wake (gpointer unused) {
  return G_SOURCE_CONTINUE;
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  bus = g_bus_get_sync (G_BUS_TYPE_SESSION, NULL, NULL);
  g_timeout_add (20, wake, NULL);
  g_test_add_func ("/remote/open-set-report", test_open_set_report);
  return g_test_run ();
}
