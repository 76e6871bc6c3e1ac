/* H0 and H1 at one argument. The order n is a constant where these are inlined, so they have no
 * branches or calls, and loops over them vectorize.
 *
 * From SPLIT up:  Hn(x) = M(1/x²) x^(−1/2) exp(i (x − (2n + 1) π/4 + P(1/x²) / x)).
 * Below SPLIT:    Hn(x) = Jn + i ((2/π) (ln x Jn − n/x) + Q), where Jn and Q are xⁿ times
 *                 polynomials in x². */
#pragma once

#include "kernel/hankel-tables.h"

#include <glib.h>
#include <math.h>
#include <stdint.h>

#define INLINE static inline __attribute__ ((always_inline))

typedef struct {
  double re, im;
} Pair;

typedef struct {
  float re, im;
} SinglePair;

INLINE double
horner_double (const double *terms, size_t count, double x) {
  double sum = terms[0];
#pragma GCC unroll 16
  for (size_t i = 1; i < count; i++)
    sum = sum * x + terms[i];
  return sum;
}

INLINE float
horner_float (const float *terms, size_t count, float x) {
  float sum = terms[0];
#pragma GCC unroll 16
  for (size_t i = 1; i < count; i++)
    sum = sum * x + terms[i];
  return sum;
}

#define POLYNOMIAL(terms, x)                                                                       \
  _Generic((x), double : horner_double, float : horner_float) (terms, G_N_ELEMENTS (terms), x)

#define BY_ORDER(order, zeroth, first, x)                                                          \
  ((order) == 0 ? POLYNOMIAL (zeroth, x) : POLYNOMIAL (first, x))

/* Adding 1.5·2^52 pushes the fraction out of the mantissa. */
INLINE double
nearest_integer (double x) {
  return (x + 0x1.8p52) - 0x1.8p52;
}

INLINE Pair
hankel_large (int order, double x) {
  /* 2π in two parts. The first has 30 bits, so its multiples are exact (Cody and Waite). */
  const double two_pi_high = 0x1.921fb54p2, two_pi_low = 0x1.10b4611a62633p-28;
  double lag = (2 * order + 1) / 8.0, turns = nearest_integer (x * (0.5 / G_PI) - lag) + lag;
  double inverse = 1 / x, inverse_square = inverse * inverse;
  double angle = (x - turns * two_pi_high) - turns * two_pi_low +
                 inverse * BY_ORDER (order, phase0_double, phase1_double, inverse_square);
  double modulus =
      sqrt (inverse) * BY_ORDER (order, modulus0_double, modulus1_double, inverse_square);
  return (Pair){ modulus * POLYNOMIAL (cosine_double, angle * angle),
                 modulus * angle * POLYNOMIAL (sine_double, angle * angle) };
}

/* From 1/x, and the fraction of a turn in x − (2n + 1) π/4, between −½ and ½. */
INLINE SinglePair
hankel_reduced_single (int order, float inverse, float turn) {
  float inverse_square = inverse * inverse;
  float angle = turn * (float) (2 * G_PI) +
                inverse * BY_ORDER (order, phase0_float, phase1_float, inverse_square);
  float modulus =
      sqrtf (inverse) * BY_ORDER (order, modulus0_float, modulus1_float, inverse_square);
  return (SinglePair){ modulus * POLYNOMIAL (cosine_float, angle * angle),
                       modulus * angle * POLYNOMIAL (sine_float, angle * angle) };
}

INLINE SinglePair
hankel_large_single (int order, double x) {
  double turns = x * (0.5 / G_PI) - (2 * order + 1) / 8.0;
  return hankel_reduced_single (order, 1 / (float) x, (float) (turns - nearest_integer (turns)));
}

/* x = 2^e m with m from √½ to √2, read from the bits of x. */
INLINE double
logarithm (double x) {
  union {
    double value;
    uint64_t bits;
  } m = { x }, e = { 0x1p52 };
  uint64_t biased = (m.bits + (0x3ff0000000000000 - 0x3fe6a09e667f3bcd)) >> 52;
  m.bits -= (biased - 1023) << 52;
  e.bits |= biased;
  double f = (m.value - 1) / (m.value + 1);
  return (e.value - (0x1p52 + 1023)) * G_LN2 + f * POLYNOMIAL (log_double, f * f);
}

INLINE float
logarithm_single (float x) {
  union {
    float value;
    uint32_t bits;
  } m = { x };
  uint32_t biased = (m.bits + (0x3f800000 - 0x3f3504f3)) >> 23;
  m.bits -= (biased - 127) << 23;
  float f = (m.value - 1) / (m.value + 1);
  return (float) ((int32_t) biased - 127) * (float) G_LN2 + f * POLYNOMIAL (log_float, f * f);
}

INLINE Pair
hankel_small (int order, double x) {
  double z = x * x * (2.0 / (SPLIT * SPLIT)) - 1, power = order == 0 ? 1 : x;
  double bessel = power * BY_ORDER (order, j0_double, j1_double, z);
  double rest =
      power * BY_ORDER (order, y0_double, y1_double, z) - (order == 0 ? 0 : (2 / G_PI) / x);
  return (Pair){ bessel, (2 / G_PI) * logarithm (x) * bessel + rest };
}

INLINE SinglePair
hankel_small_single (int order, float x) {
  const float two_over_pi = (float) (2 / G_PI);
  float z = x * x * (2.0F / (SPLIT * SPLIT)) - 1, power = order == 0 ? 1 : x;
  float bessel = power * BY_ORDER (order, j0_float, j1_float, z);
  float rest = power * BY_ORDER (order, y0_float, y1_float, z) - (order == 0 ? 0 : two_over_pi / x);
  return (SinglePair){ bessel, two_over_pi * logarithm_single (x) * bessel + rest };
}
