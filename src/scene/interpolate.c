/* With chords h and slopes d, the second derivatives M satisfy
 *   h₋ M₋ + 2 (h₋ + h) M + h M₊ = 6 (d − d₋).
 * The diagonal is twice the rest of its row, so each Gauss–Seidel sweep at least halves the error,
 * for closed and open splines alike. */
#include "scene/interpolate.h"

#include "scene/plane.h"

#define SWEEPS 56

/* With tangents, the spline is open: in place of its closing chord, each end sees one of no length
 * along its tangent. */
static GArray *
interpolate (const ScPoint *points, const gboolean *corners, int count, const ScPoint *tangents) {
  gboolean closed = tangents == NULL;
  g_autofree double *chords = g_new0 (double, count);
  g_autofree ScPoint *slopes = g_new0 (ScPoint, count);
  g_autofree ScPoint *bends = g_new0 (ScPoint, count);
  g_autofree gboolean *natural = g_new (gboolean, count);
  for (int i = 0; i < count; i++) {
    ScPoint chord = sc_point_minus (points[(i + 1) % count], points[i]);
    chords[i] = sc_point_length (chord);
    slopes[i] = sc_point_unit (chord);
    natural[i] = corners != NULL && corners[i];
  }
  if (!closed) {
    chords[count - 1] = 0;
    slopes[count - 1] = tangents[1];
    natural[0] = sc_point_length (tangents[0]) == 0;
    natural[count - 1] = sc_point_length (tangents[1]) == 0;
  }
  for (int sweep = 0; sweep < SWEEPS; sweep++)
    for (int i = 0, before = count - 1; i < count; before = i++) {
      if (natural[i])
        continue;
      ScPoint arriving = closed || i > 0 ? slopes[before] : tangents[0];
      ScPoint sum = sc_point_scale (sc_point_minus (slopes[i], arriving), 6);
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

GArray *
sc_interpolate (const ScPoint *points, const gboolean *corners, int count) {
  return interpolate (points, corners, count, NULL);
}

GArray *
sc_interpolate_open (const ScPoint *points, int count, ScPoint first, ScPoint last) {
  return interpolate (points, NULL, count, (ScPoint[]){ first, last });
}
