/* With chords h and slopes d, the second derivatives M satisfy
 *   h₋ M₋ + 2 (h₋ + h) M + h M₊ = 6 (d − d₋).
 * The diagonal is twice the rest of its row, so each Gauss–Seidel sweep at least halves the error,
 * for closed and open splines alike. */
#include "scene/interpolate.h"

#include "scene/plane.h"

#define SWEEPS 56

GArray *
sc_interpolate (const ScPoint *points, const gboolean *corners, int count, gboolean closed) {
  g_autofree double *chords = g_new (double, count);
  g_autofree ScPoint *slopes = g_new (ScPoint, count);
  g_autofree ScPoint *bends = g_new0 (ScPoint, count);
  g_autofree gboolean *natural = g_new (gboolean, count);
  for (int i = 0; i < count; i++) {
    ScPoint chord = sc_point_minus (points[(i + 1) % count], points[i]);
    chords[i] = sc_point_length (chord);
    slopes[i] = sc_point_unit (chord);
    natural[i] = (corners != NULL && corners[i]) || (!closed && (i == 0 || i == count - 1));
  }
  for (int sweep = 0; sweep < SWEEPS; sweep++)
    for (int i = 0, before = count - 1; i < count; before = i++) {
      if (natural[i])
        continue;
      ScPoint sum = sc_point_scale (sc_point_minus (slopes[i], slopes[before]), 6);
      sum = sc_point_along (sum, bends[before], -chords[before]);
      sum = sc_point_along (sum, bends[i + 1 < count ? i + 1 : 0], -chords[i]);
      bends[i] = sc_point_scale (sum, 0.5 / (chords[before] + chords[i]));
    }

  GArray *chain = sc_chain_new ();
  for (int i = 0; i < (closed ? count : count - 1); i++) {
    int next = (i + 1) % count;
    ScPoint early = sc_point_along (bends[next], bends[i], 2);
    ScPoint late = sc_point_along (bends[i], bends[next], 2);
    ScCurvePoint start = { points[i], sc_point_along (slopes[i], early, -chords[i] / 6) };
    ScCurvePoint end = { points[next], sc_point_along (slopes[i], late, chords[i] / 6) };
    sc_chain_add (chain, natural[i] && natural[next] ? sc_segment_line (points[i], points[next])
                                                     : sc_segment_hermite (start, end, chords[i]));
  }
  return chain;
}
