#include "plot/scale.h"

#define SLACK 1e-9

double
sc_scale_get_fraction (ScScale scale, double value) {
  return scale.log ? log (value / scale.from) / log (scale.to / scale.from)
                   : (value - scale.from) / (scale.to - scale.from);
}

double
sc_scale_get_value (ScScale scale, double fraction) {
  return scale.log ? scale.from * pow (scale.to / scale.from, fraction)
                   : scale.from + fraction * (scale.to - scale.from);
}

ScPoint
sc_frame_to_pixel (const ScFrame *frame, ScPoint value) {
  ScPoint size = sc_frame_get_size (frame);
  return (ScPoint){ frame->area.min.x + size.x * sc_scale_get_fraction (frame->x, value.x),
                    frame->area.max.y - size.y * sc_scale_get_fraction (frame->y, value.y) };
}

ScPoint
sc_frame_to_value (const ScFrame *frame, ScPoint pixel) {
  ScPoint size = sc_frame_get_size (frame);
  return (ScPoint){ sc_scale_get_value (frame->x, (pixel.x - frame->area.min.x) / size.x),
                    sc_scale_get_value (frame->y, (frame->area.max.y - pixel.y) / size.y) };
}

void
sc_ticks_add (GArray *ticks, double value, const char *format, ...) {
  ScTick tick = { .value = value };
  va_list arguments;
  va_start (arguments, format);
  g_vsnprintf (tick.markup, sizeof tick.markup, format, arguments);
  va_end (arguments);
  g_array_append_val (ticks, tick);
}

static const char *
sign_of (double value) {
  return value < 0 ? "−" : "";
}

static void
add_linear_ticks (GArray *ticks, double low, double high, double most) {
  double rough = (high - low) / most, decade = pow (10, floor (log10 (rough)));
  double step = decade * (rough <= decade       ? 1
                          : rough <= 2 * decade ? 2
                          : rough <= 5 * decade ? 5
                                                : 10);
  int decimals = (int) MAX (0, -floor (log10 (step) + SLACK));
  double largest = MAX (fabs (low), fabs (high)), first = ceil (low / step - SLACK);
  gboolean plain = largest < 1e6 && largest > 1e-3;
  for (int i = 0; i <= most + 1 && (first + i) * step <= high + SLACK * step; i++) {
    double value = (first + i) * step;
    if (plain)
      sc_ticks_add (ticks, value, "%s%.*f", sign_of (value), decimals, fabs (value));
    else
      sc_ticks_add (ticks, value, "%s%.*g", sign_of (value), (int) log10 (largest / step) + 2,
                    fabs (value));
  }
}

static void
add_log_ticks (GArray *ticks, double low, double high, double most) {
  double decades = log10 (high / low);
  int stride = (int) ceil (decades / most);
  gboolean plain = decades <= 2.3 && 3 * decades <= 1.3 * most && low >= 1e-4 && high < 1e6;
  gboolean narrow = plain || floor (log10 (high) + SLACK) - ceil (log10 (low) - SLACK) < 1;
  for (int power = (int) floor (log10 (low)); power <= log10 (high) + SLACK; power++)
    for (int digit = 1; digit < (stride > 1 ? 2 : 10); digit++) {
      double value = digit * pow (10, power);
      if (value < low * (1 - SLACK) || value > high * (1 + SLACK))
        continue;
      if (narrow && (digit <= 2 || digit == 5))
        sc_ticks_add (ticks, value, "%g", value);
      else if (digit == 1 && power == 0)
        sc_ticks_add (ticks, value, "1");
      else if (digit == 1 && power % stride == 0)
        sc_ticks_add (ticks, value, "10<sup>%s%d</sup>", sign_of (power), ABS (power));
      else
        sc_ticks_add (ticks, value, "%s", "");
    }
}

GArray *
sc_scale_dup_ticks (ScScale scale, double most) {
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (ScTick));
  double low = MIN (scale.from, scale.to), high = MAX (scale.from, scale.to);
  if (!(high > low) || !isfinite (high - low))
    return ticks;
  /* Less than a decade may hold no round power at all. */
  (scale.log && high > 6 * low ? add_log_ticks : add_linear_ticks) (ticks, low, high,
                                                                    MAX (most, 2.5));
  return ticks;
}
