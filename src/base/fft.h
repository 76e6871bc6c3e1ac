/* FFTW plans, made under a lock because the planner is not thread-safe. They are
 * estimated, never timed, so results repeat exactly. */
#pragma once

#include "base/numeric.h"

typedef struct ScFft ScFft;

/* Forward is Σ x_j e^{−2πijm/length}. Neither direction divides by the length. */
ScFft *sc_fft_new_forward (int length);
ScFft *sc_fft_new_backward (int length);
void sc_fft_free (ScFft *fft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFft, sc_fft_free)

/* Transforms in place, from any thread. `values` comes from sc_fft_alloc. */
void sc_fft_run (const ScFft *fft, float complex *values);

/* In double precision and in place, with a plan of its own. The sign is the exponent's. */
void sc_fft_run_once (double complex *values, int length, int sign);

float complex *sc_fft_alloc (size_t count);
void sc_fft_release (float complex *values);

/* The smallest length from this one up that has no prime factor above 5. */
int sc_fft_round_up (int length);
