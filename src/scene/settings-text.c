/* Settings to and from the text that people type. */
#include "base/text.h"
#include "scene/settings.h"

#include <math.h>

static GStrv
dup_choice_names (const ScSetting *setting) {
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  for (const ScChoice *choice = setting->choices; choice->name != NULL; choice++)
    g_strv_builder_add (names, choice->name);
  return g_strv_builder_end (names);
}

char *
sc_setting_dup_choices (const ScSetting *setting, const char *separator) {
  g_auto (GStrv) names = dup_choice_names (setting);
  return g_strjoinv (separator, names);
}

static gboolean
parse_choice (const ScSetting *setting, const char *text, double *value, GError **error) {
  for (const ScChoice *choice = setting->choices; choice->name != NULL; choice++)
    if (g_ascii_strcasecmp (choice->name, text) == 0) {
      *value = choice->value;
      return TRUE;
    }
  g_auto (GStrv) names = dup_choice_names (setting);
  g_autofree char *list = g_strjoinv (", ", names);
  g_autofree char *hint = sc_text_suggest (text, (const char *const *) names);
  return sc_fail (error, SC_ERROR_INPUT, _ ("“%s” is not available; choose from %s.%s"), text, list,
                  hint);
}

static gboolean
parse_flag (const char *text, double *value, GError **error) {
  static const char *const words[] = { "false", "true", "no", "yes", "off", "on", "0", "1" };
  for (size_t i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_ascii_strcasecmp (words[i], text) == 0) {
      *value = (double) (i % 2);
      return TRUE;
    }
  return sc_fail (error, SC_ERROR_INPUT, _ ("“%s” is neither “true” nor “false”."), text);
}

/* Cuts a final letter from the text, if it is one of these; returns its place among them, or −1. */
static int
cut_letter (char *text, const char *letters) {
  size_t length = strlen (text);
  const char *found = length > 0 ? strchr (letters, g_ascii_toupper (text[length - 1])) : NULL;
  if (found == NULL)
    return -1;
  text[length - 1] = '\0';
  return (int) (found - letters);
}

static gboolean
parse_number (const ScSetting *setting, const char *text, double *value) {
  g_autofree char *digits = g_strdup (text);
  double divisor = 1, factor = 1;
  if (setting->type == SC_SETTING_FRACTION && cut_letter (digits, "%") >= 0)
    divisor = 100;
  if (setting->type == SC_SETTING_BYTES) {
    cut_letter (digits, "B");
    double base = cut_letter (digits, "I") >= 0 ? 1024 : 1000;
    factor = pow (base, cut_letter (digits, "KMGT") + 1);
  }
  if (!sc_text_to_number (digits, value))
    return FALSE;
  *value = *value * factor / divisor;
  return TRUE;
}

gboolean
sc_setting_parse (const ScSetting *setting, const char *text, double *value, GError **error) {
  g_autofree char *word = g_strstrip (g_utf8_make_valid (text, -1));
  if (setting->type == SC_SETTING_CHOICE)
    return parse_choice (setting, word, value, error);
  if (setting->type == SC_SETTING_FLAG)
    return parse_flag (word, value, error);
  if (!isnan (setting->automatic) && g_ascii_strcasecmp (word, "auto") == 0) {
    *value = setting->automatic;
    return TRUE;
  }

  gboolean whole = setting->type == SC_SETTING_INTEGER;
  gboolean read = parse_number (setting, word, value) && (!whole || *value == floor (*value));
  if (read && *value >= setting->lowest && *value <= setting->highest)
    return TRUE;
  if (read && *value <= 0 && setting->type == SC_SETTING_NUMBER)
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s is not positive; give a number above 0."), word);
  if (read)
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s is out of range; give a number from %g to %g."),
                    word, setting->lowest, setting->highest);
  return sc_fail (error, SC_ERROR_INPUT,
                  whole ? _ ("“%s” is not a whole number.") : _ ("“%s” is not a number."), word);
}

char *
sc_setting_format (const ScSetting *setting, double value) {
  if (setting->type == SC_SETTING_FLAG)
    return g_strdup (value != 0 ? "true" : "false");
  if (value == setting->automatic)
    return g_strdup ("auto");
  for (const ScChoice *choice = setting->choices; choice != NULL && choice->name != NULL; choice++)
    if (choice->value == value)
      return g_strdup (choice->name);
  return sc_text_from_number (value);
}
