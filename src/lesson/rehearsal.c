#include "lesson/rehearsal.h"

#include "base/text.h"

static void
clear_rehearsal (gpointer data) {
  ScRehearsal *rehearsal = data;
  g_string_free (rehearsal->transcript, TRUE);
  g_ptr_array_unref (rehearsal->failures);
}

/* A reading may show a dash, as for a ray where there is none. A sentence may not. */
static gboolean
say (ScRehearsal *rehearsal, const char *lead, const ScProse *prose, ScLab *lab,
     const ScSetup *setup, gboolean needs_values, GError **error) {
  g_autofree char *text = sc_prose_dup_plain (prose, lab, setup, error);
  if (text == NULL)
    return FALSE;
  g_string_append_printf (rehearsal->transcript, "%s%s\n", lead, text);
  for (guint i = 0; needs_values && i < prose->numbers->len; i++) {
    double value = NAN;
    if (!sc_expression_evaluate (prose->numbers->pdata[i], lab, setup, &value, error))
      return FALSE;
    if (!isfinite (value))
      g_ptr_array_add (rehearsal->failures,
                       g_strdup_printf (_ ("A number has no value in “%s”"), text));
  }
  return TRUE;
}

/* `where` is the value from the claim's range, or "". */
static gboolean
judge (ScRehearsal *rehearsal, const ScClaim *claim, ScLab *lab, const char *where,
       GError **error) {
  g_autoptr (ScSetup) own = sc_setup_change (claim->setup, where, error);
  double value = NAN;
  if (own == NULL || !sc_expression_evaluate (claim->expression, lab, own, &value, error))
    return FALSE;
  g_autoptr (GString) text = g_string_new (claim->source);
  g_autofree char *changes = g_strjoin (" ", where, claim->changes, NULL);
  if (*g_strstrip (changes) != '\0')
    g_string_append_printf (text, " (%s)", changes);
  const double numbers[] = { value, claim->above, claim->below };
  static const char *const signs[] = { " = ", ", > ", ", < " };
  for (size_t i = 0; i < G_N_ELEMENTS (numbers); i++) {
    g_autofree char *number = sc_expression_format (claim->expression, numbers[i]);
    if (i == 0 || isfinite (numbers[i]))
      g_string_append_printf (text, "%s%s", signs[i], number);
  }
  gboolean holds = value > claim->above && value < claim->below;
  g_string_append_printf (rehearsal->transcript, holds ? _ ("  holds: %s\n") : _ ("  FAILS: %s\n"),
                          text->str);
  if (!holds)
    g_ptr_array_add (rehearsal->failures, g_strdup_printf (_ ("The claim on line %d fails: %s"),
                                                           claim->line, text->str));
  return TRUE;
}

static gboolean
check_claim (ScRehearsal *rehearsal, const ScClaim *claim, ScLab *lab, GError **error) {
  rehearsal->claim_count++;
  if (claim->range.name == NULL)
    return judge (rehearsal, claim, lab, "", error);
  for (guint i = 0; i < claim->range.values->len; i++) {
    g_autofree char *value = sc_text_from_number (g_array_index (claim->range.values, double, i));
    g_autofree char *where = g_strconcat (claim->range.name, "=", value, NULL);
    if (!judge (rehearsal, claim, lab, where, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
play_part (ScRehearsal *rehearsal, const ScStep *step, const ScPart *part, ScLab *lab,
           GError **error) {
  gboolean going = TRUE, opens = part == step->opening;
  for (guint i = 0; going && i < part->exhibits->len; i++) {
    g_autoptr (ScShowing) showing =
        sc_exhibit_show (part->exhibits->pdata[i], lab, part->setup, (ScRoom){ 0 }, error);
    going = showing != NULL;
  }
  for (guint i = opens ? 0 : step->opening->texts->len; going && i < part->texts->len; i++)
    going = say (rehearsal, "", part->texts->pdata[i], lab, part->setup, TRUE, error);
  for (guint i = 0; going && opens && i < step->answers->len; i++) {
    const ScOption *answer = step->answers->pdata[i];
    going =
        say (rehearsal, answer->right ? "  (x) " : "  ( ) ", answer->label, lab, NULL, TRUE, error);
  }
  for (guint i = 0; going && i < part->readings->len; i++)
    going = say (rehearsal, "  ", part->readings->pdata[i], lab, part->setup, FALSE, error);
  for (guint i = 0; going && i < part->claims->len; i++)
    going = check_claim (rehearsal, part->claims->pdata[i], lab, error);
  return going;
}

ScRehearsal *
sc_rehearsal_new (const ScLesson *lesson, ScTask *task, GError **error) {
  g_autoptr (ScRehearsal) rehearsal = sc_shared_new (sizeof (ScRehearsal), clear_rehearsal);
  g_autoptr (ScLab) lab = sc_lab_new ();
  rehearsal->transcript = g_string_new (lesson->title);
  rehearsal->failures = g_ptr_array_new_with_free_func (g_free);
  g_string_append_c (rehearsal->transcript, '\n');
  for (guint s = 0; s < lesson->steps->len; s++) {
    const ScStep *step = lesson->steps->pdata[s];
    g_autofree char *number = g_strdup_printf ("\n%u. ", s + 1);
    sc_lab_begin (lab, step->opening->needs, task);
    if (!say (rehearsal, number, step->title, lab, NULL, TRUE, error) ||
        !play_part (rehearsal, step, step->opening, lab, error) ||
        (step->explanation != NULL &&
         !play_part (rehearsal, step, step->explanation, lab, error))) {
      g_prefix_error (error, _ ("step %u: "), s + 1);
      return NULL;
    }
  }
  return g_steal_pointer (&rehearsal);
}
