/* What the benchmarks share. Every round times both sides and the best of each counts, so that
 * other load favours neither. */
#pragma once

#include "study/study.h"

typedef struct {
  double baseline, ours;
} Times;

#define NO_TIMES ((Times){ INFINITY, INFINITY })

/* Prints both in `unit`, which is `scale` times a second, and baseline / ours. A target is
 * optional. */
void bench_print_ratio (const char *name, const char *unit, double scale, Times times,
                        double target);

/* Prints a figure that must not exceed `most`. */
void bench_print_bound (const char *name, const char *unit, double value, double most);

/* The exit status: 1 if a target was missed. */
int bench_get_status (void);
