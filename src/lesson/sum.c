#include "lesson/sum.h"

#include "base/gauss.h"
#include "compress/ramp.h"

#define FEWEST_PIECES 2000
#define PIECES_PER_K 3 /* the phase turns by at most k radians in a unit of y */
#define NODES 4

typedef struct {
  double k, centre, plateau, T;
  gboolean smooth;
} Model;

static void
clear_sum (gpointer data) {
  ScSum *sum = data;
  g_free (sum->terms);
  g_free (sum->windowed);
  g_free (sum->weights);
  sc_unref (sum->result);
}

static ScSum *
new_sum (int count) {
  ScSum *sum = sc_shared_new (sizeof (ScSum), clear_sum);
  sum->count = count;
  sum->terms = g_new (double complex, count);
  sum->windowed = g_new (double complex, count);
  sum->weights = g_new (double, count);
  return sum;
}

static void
set_term (ScSum *sum, int index, double complex term, double complex windowed, double weight) {
  sum->total += sum->terms[index] = term;
  sum->windowed_total += sum->windowed[index] = windowed;
  sum->weights[index] = weight;
  sum->size += cabs (term);
}

static double
get_weight (const Model *model, double y) {
  double u = (fabs (y - model->centre) - model->plateau) / model->T;
  return model->smooth ? sc_ramp (u) : u < 1;
}

static double complex
integrate (const Model *model, double from, double to, gboolean weighted) {
  const ScGaussRule *rule = sc_gauss_rule (NODES);
  double complex integral = 0;
  for (int i = 0; to > from && i < NODES; i++) {
    double y = from + (to - from) * rule->nodes[i], phase = model->k * (y - 0.5) * (y - 0.5);
    integral += (to - from) * rule->weights[i] * (weighted ? get_weight (model, y) : 1) *
                sc_complex (cos (phase), sin (phase));
  }
  return integral;
}

ScSum *
sc_sum_new_model (const ScSetup *setup, GError **error) {
  const ScSettings *settings = &setup->scene->settings;
  Model model = { settings->k, setup->markers[SC_MARKER_CENTRE], setup->markers[SC_MARKER_PLATEAU],
                  sc_settings_get_width (settings), settings->window != SC_WINDOW_BLOCK };
  if (model.k > SC_SUM_HIGHEST_K) {
    sc_fail (error, SC_ERROR_LIMIT, _ ("The model integral goes up to k = %d."), SC_SUM_HIGHEST_K);
    return NULL;
  }
  ScSum *sum = new_sum ((int) MAX (FEWEST_PIECES, PIECES_PER_K * model.k));
  double reach = model.plateau + model.T;
  for (int j = 0; j < sum->count; j++) {
    double from = (double) j / sum->count, to = (j + 1.0) / sum->count;
    /* A piece ends where the window does, so that a block's edge costs no accuracy. */
    set_term (
        sum, j, integrate (&model, from, to, FALSE),
        integrate (&model, MAX (from, model.centre - reach), MIN (to, model.centre + reach), TRUE),
        get_weight (&model, (from + to) / 2));
  }
  return sum;
}

double complex
sc_sum_get_model_limit (double k) {
  return sqrt (G_PI / (2 * k)) * sc_complex (1, 1);
}

ScSum *
sc_sum_new_row (const ScInspection *inspection) {
  ScSum *sum = new_sum (inspection->result->mesh->size);
  sum->result = sc_ref (inspection->result);
  sum->row = inspection->row;
  for (int j = 0; j < sum->count; j++)
    set_term (sum, j, inspection->terms[j], inspection->weights[j] * inspection->terms[j],
              inspection->weights[j]);
  return sum;
}
