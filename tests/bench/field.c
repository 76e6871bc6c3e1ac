/* A picture of 1000×1000 pixels against the vectorized direct sum, on all cores. The direct sum is
 * timed, and the error measured, on a sample of the pixels.
 * An argument selects the cases whose names hold it. */
#include "bem/field-grid.h"
#include "ratio.h"
#include "support/support.h"

#include <stdio.h>
#include <sys/resource.h>

#define SIDE 1000
#define SAMPLE 4000
#define ROUNDS 3
#define LARGEST_ERROR 1e-3 /* of the largest amplitude in the sample */
#define STOPS 8

typedef struct {
  const char *example, *options;
  double target;
} Case;

static const Case cases[] = { { "two-circles", "k=128", 10 },
                              { "two-circles", "k=128 boundary=hard", 10 },
                              { "polygon", "k=2048", 30 },
                              { "almost-convex", "k=16384", 0 } };

/* Toward a point of the boundary. Zoom 1 shows the whole scene with a margin. */
static const double zooms[] = { 10, 100, 1e4 };

static ScGrid
choose_grid (const ScMesh *mesh, double zoom) {
  ScBox box = SC_BOX_EMPTY;
  for (int o = 0; o < mesh->boundary_count; o++)
    box = sc_box_union (box, mesh->boundaries[o].curve->bounds);
  ScPoint size = sc_point_minus (box.max, box.min);
  ScPoint centre = zoom == 1 ? sc_point_along (box.min, size, 0.5)
                             : sc_curve_evaluate (mesh->boundaries[0].curve, 0.1).position;
  double spacing = 1.5 * MAX (size.x, size.y) / zoom / SIDE;
  return (ScGrid){ sc_point_along (centre, (ScPoint){ 1, 1 }, -spacing * (SIDE - 1) / 2), spacing,
                   SIDE, SIDE };
}

/* Returns the seconds that it took. */
static double
sum_directly (const ScField *field, const ScGrid *grid, const int *pixels, ScPrecision precision,
              double complex *values) {
  double start = sc_now ();
#pragma omp parallel for schedule(dynamic, 16)
  for (int i = 0; i < SAMPLE; i++) {
    div_t place = div (pixels[i], SIDE);
    ScTarget target = { .point = sc_grid_get_point (grid, place.rem, place.quot) };
    values[i] = sc_field_evaluate (field, target, precision);
  }
  return sc_now () - start;
}

/* Returns the seconds that it took. */
static double
time_picture (const ScField *field, double zoom, double target) {
  const ScMesh *mesh = sc_field_get_mesh (field);
  ScGrid grid = choose_grid (mesh, zoom);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int pixels[SAMPLE];
  for (int i = 0; i < SAMPLE; i++)
    pixels[i] = g_rand_int_range (random, 0, SIDE * SIDE);
  g_autofree float complex *values = g_new (float complex, (size_t) SIDE *SIDE);
  g_autofree double complex *exact = g_new (double complex, SAMPLE);
  Times times = NO_TIMES;
  for (int round = 0; round < ROUNDS; round++) {
    double start = sc_now ();
    g_assert_true (sc_field_grid_evaluate (field, &grid, values, NULL, NULL));
    times.ours = fmin (times.ours, sc_now () - start);
    double seconds = sum_directly (field, &grid, pixels, SC_PRECISION_SINGLE, exact);
    times.baseline = fmin (times.baseline, seconds * SIDE * SIDE / SAMPLE);
  }
  sum_directly (field, &grid, pixels, SC_PRECISION_DOUBLE, exact);
  double error = 0, amplitude = 0;
  for (int i = 0; i < SAMPLE; i++) {
    double difference = cabs (values[pixels[i]] - exact[i]);
    error = isnan (difference) ? INFINITY : MAX (error, difference);
    amplitude = MAX (amplitude, cabs (exact[i]));
  }
  g_autofree char *name =
      g_strdup_printf ("Zoom %g, λ = %.3g pixels", zoom, 2 * G_PI / mesh->k / grid.spacing);
  bench_print_ratio (name, "s", 1, times, target);
  bench_print_bound ("  its error", "ppm", 1e6 * error / amplitude, 1e6 * LARGEST_ERROR);
  return times.ours;
}

typedef struct {
  ScTask *task;
  double delay, when;
} Stop;

static gpointer
stop_later (gpointer data) {
  Stop *stop = data;
  g_usleep ((gulong) (stop->delay * G_USEC_PER_SEC));
  stop->when = sc_now ();
  sc_task_cancel (stop->task);
  return NULL;
}

/* At moments spread over the seconds that the whole picture takes. */
static void
time_stopping (const ScField *field, double seconds) {
  ScGrid grid = choose_grid (sc_field_get_mesh (field), 1);
  g_autofree float complex *values = g_new (float complex, (size_t) SIDE *SIDE);
  double longest = 0;
  for (int i = 0; i < STOPS; i++) {
    g_autoptr (ScTask) task = sc_task_new ();
    Stop stop = { task, seconds * i / STOPS, 0 };
    GThread *thread = g_thread_new ("stop", stop_later, &stop);
    sc_field_grid_evaluate (field, &grid, values, task, NULL);
    double end = sc_now ();
    g_thread_join (thread);
    longest = fmax (longest, end - stop.when);
  }
  bench_print_bound ("Stopping", "ms", 1e3 * longest, 100);
}

static void
time_case (const Case *item) {
  g_autoptr (ScScene) scene = test_scene_load (item->example, "%s", item->options);
  g_autoptr (ScStudy) study = sc_study_new (); /* it holds the matrix meanwhile, as in the window */
  g_autoptr (ScResult) result = test_solve (study, scene);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  printf ("\n%s, %s, N = %d:\n", item->example, item->options, result->mesh->size);
  time_stopping (field, time_picture (field, 1, item->target));
  for (size_t z = 0; z < G_N_ELEMENTS (zooms); z++)
    time_picture (field, zooms[z], item->target);
}

int
main (int argc, char **argv) {
  printf ("The field at %d×%d pixels on %u cores, against the direct sum in single precision,\n"
          "timed on %d random pixels. The error is the largest there, against double precision.\n",
          SIDE, SIDE, g_get_num_processors (), SAMPLE);
  for (size_t c = 0; c < G_N_ELEMENTS (cases); c++)
    if (argc < 2 || strstr (cases[c].example, argv[1]) != NULL)
      time_case (&cases[c]);
  struct rusage usage;
  getrusage (RUSAGE_SELF, &usage);
  printf ("\n");
  bench_print_bound ("Peak memory, with the solves", "MB", 1.024e-3 * (double) usage.ru_maxrss,
                     1500);
  return bench_get_status ();
}
