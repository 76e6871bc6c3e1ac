#include "base/fft.h"

#include <fftw3.h>

#define ALIGNMENT 64

struct ScFft {
  fftwf_plan plan;
};

static GMutex planner_lock;

float complex *
sc_fft_alloc (size_t count) {
  return g_aligned_alloc0 (MAX (count, 1), sizeof (float complex), ALIGNMENT);
}

void
sc_fft_release (float complex *values) {
  g_aligned_free (values);
}

static ScFft *
new_fft (int length, int sign) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&planner_lock);
  float complex *sample = sc_fft_alloc (length);
  ScFft *fft = g_new (ScFft, 1);
  fft->plan = fftwf_plan_dft_1d (length, sample, sample, sign, FFTW_ESTIMATE);
  sc_fft_release (sample);
  return fft;
}

ScFft *
sc_fft_new_forward (int length) {
  return new_fft (length, FFTW_FORWARD);
}

ScFft *
sc_fft_new_backward (int length) {
  return new_fft (length, FFTW_BACKWARD);
}

void
sc_fft_free (ScFft *fft) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&planner_lock);
  fftwf_destroy_plan (fft->plan);
  g_free (fft);
}

void
sc_fft_run (const ScFft *fft, float complex *values) {
  fftwf_execute_dft (fft->plan, values, values);
}

void
sc_fft_run_once (double complex *values, int length, int sign) {
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&planner_lock);
  /* Otherwise the plan, and so the rounding, would depend on the array's address. */
  fftw_plan plan = fftw_plan_dft_1d (length, values, values, sign, FFTW_ESTIMATE | FFTW_UNALIGNED);
  fftw_execute (plan);
  fftw_destroy_plan (plan);
}

int
sc_fft_round_up (int length) {
  for (;; length++) {
    int rest = length;
    for (int factor = 2; factor <= 5; factor++)
      while (rest % factor == 0)
        rest /= factor;
    if (rest == 1)
      return length;
  }
}
