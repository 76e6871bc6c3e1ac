#include "ratio.h"

#include <stdio.h>

static gboolean missed;

static const char *
judge (gboolean met) {
  missed |= !met;
  return met ? "met" : "MISSED";
}

static void
print_name (const char *name) {
  printf ("  %s%*s", name, (int) MAX (0, 40 - g_utf8_strlen (name, -1)), "");
}

void
bench_print_ratio (const char *name, const char *unit, double scale, Times times, double target) {
  double ratio = times.baseline / times.ours;
  print_name (name);
  printf ("%8.2f %-2s against %8.2f %-2s %7.2f×", scale * times.ours, unit, scale * times.baseline,
          unit, ratio);
  if (target > 0)
    printf ("  (target %g×: %s)", target, judge (ratio >= target));
  printf ("\n");
  fflush (stdout);
}

void
bench_print_bound (const char *name, const char *unit, double value, double most) {
  print_name (name);
  printf ("%8.4g %-2s  (at most %.4g: %s)\n", value, unit, most, judge (value <= most));
  fflush (stdout);
}

int
bench_get_status (void) {
  return missed;
}
