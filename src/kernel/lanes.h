/* The widest vector of floats in the instruction set that is being compiled for. */
#pragma once

#include <string.h>

#if defined(__AVX512F__)
#include <immintrin.h>
#define LANES 16
#elif defined(__AVX2__)
#define LANES 8
#else
#define LANES 4
#endif

typedef float Lanes __attribute__ ((vector_size (LANES * sizeof (float))));

static inline Lanes
load (const float *values) {
  Lanes lanes;
  memcpy (&lanes, values, sizeof lanes);
  return lanes;
}

static inline void
store (float *values, Lanes lanes) {
  memcpy (values, &lanes, sizeof lanes);
}

static inline void
store_first (float *values, int count, Lanes lanes) {
#if LANES == 16
  _mm512_mask_storeu_ps (values, (__mmask16) ((1U << count) - 1), lanes);
#else
  if (count == LANES)
    store (values, lanes);
  else
    memcpy (values, &lanes, count * sizeof (float));
#endif
}

/* Pairwise, which takes a few vector additions. */
static inline float
add_lanes (Lanes lanes) {
  typedef float Four __attribute__ ((vector_size (4 * sizeof (float))));
  union {
    Lanes all;
    Four fours[LANES / 4];
  } parts = { lanes };
  Four sum = parts.fours[0];
#pragma GCC unroll 4
  for (int i = 1; i < LANES / 4; i++)
    sum += parts.fours[i];
  return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

/* 1 in the first `count` lanes, and 0 in the others. */
static inline Lanes
first_lanes (int count) {
  static const float steps[32] = { 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 };
  return load (steps + 16 - count);
}
