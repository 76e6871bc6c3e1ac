/* The field at a figure's size, still or moving. */
#include "base/threads.h"
#include "formats/output-file.h"
#include "plot/figure.h"
#include "plot/gif.h"

#define FRAMES 24
#define FRAME_CENTISECONDS 4
#define MAP_COLOURS 208 /* of a GIF's; the others are for text, obstacles and markers */

static ScViewport
find_viewport (const ScFigure *figure, ScBox extent, ScFieldPart part, ScFieldSource source) {
  ScFrame frame = sc_field_view_get_frame (extent, figure->width,
                                           sc_figure_get_view_height (figure), figure->style.em);
  ScViewport viewport = sc_field_view_get_viewport (&frame, 1);
  viewport.part = part;
  viewport.source = source;
  return viewport;
}

static ScFieldImage *
new_image (const ScResult *result, ScViewport viewport, ScTask *task, GError **error) {
  if (result->report == NULL || !result->report->converged) {
    sc_fail (
        error, SC_ERROR_FAILED,
        _ ("No figure was written: the solve has not converged, so the field would be wrong."));
    return NULL;
  }
  if (viewport.source != SC_FIELD_COMPRESSED && result->dense_density == NULL) {
    sc_fail (
        error, SC_ERROR_INPUT,
        _ ("This solve has no dense solution. Compare with it, or take the compressed field."));
    return NULL;
  }
  sc_threads_use (result->scene->settings.threads);
  return sc_field_image_new (result, viewport, SC_FIELD_SHARP, task, error);
}

/* The probes' values are those of the total, compressed field, so only that one shows them. */
static ScView *
new_view (const ScResult *result, ScBox extent, const ScFieldImage *image, ScFieldLook look) {
  gboolean probed = image->part == SC_FIELD_TOTAL && image->source == SC_FIELD_COMPRESSED;
  return sc_field_view_new_styled (extent, image, look, result->scene,
                                   probed ? result->report : NULL);
}

ScView *
sc_figure_new_field_view (const ScFigure *figure, const ScResult *result, ScBox extent,
                          ScFieldPart part, ScFieldSource source, ScFieldLook look, ScTask *task,
                          GError **error) {
  g_autoptr (ScFieldImage) image =
      new_image (result, find_viewport (figure, extent, part, source), task, error);
  return image != NULL ? new_view (result, extent, image, look) : NULL;
}

static ScColour
mix (ScColour from, ScColour to, double share) {
  ScColour mixed = 0;
  for (int shift = 0; shift < 24; shift += 8)
    mixed |= (ScColour) lround ((1 - share) * (from >> shift & 0xff) + share * (to >> shift & 0xff))
             << shift;
  return mixed;
}

static void
choose_colours (const ScPalette *palette, ScColourMap map, ScColour colours[SC_GIF_COLOURS]) {
  const ScColour plain[] = { palette->faint_ink, palette->grid,
                             palette->obstacle,  palette->on_obstacle,
                             palette->accent,    palette->alarm,
                             0x000000,           0xffffff };
  int count = 0;
  for (int i = 0; i < MAP_COLOURS; i++)
    colours[count++] = sc_colour_map_look_up (sc_colour_map_get (map), i / (MAP_COLOURS - 1.0));
  for (size_t i = 0; i < G_N_ELEMENTS (plain); i++)
    colours[count++] = plain[i];
  for (size_t i = 0; i < G_N_ELEMENTS (palette->series); i++)
    colours[count++] = palette->series[i];
  for (int i = 0, shades = SC_GIF_COLOURS - count; i < shades; i++)
    colours[count++] = mix (palette->paper, palette->ink, i / (shades - 1.0));
}

gboolean
sc_figure_save_animation (const ScFigure *figure, const ScResult *result, ScBox extent,
                          ScFieldPart part, ScFieldSource source, ScFieldLook look,
                          const char *path, ScTask *task, GError **error) {
  g_autofree char *name = g_filename_display_name (path);
  if (!sc_path_has_ending (path, ".gif"))
    return sc_fail (error, SC_ERROR_INPUT, _ ("%s: the name of an animation must end in .gif."),
                    name);
  ScViewport viewport = find_viewport (figure, extent, part, source);
  double pixels = 2 * G_PI / result->mesh->k / viewport.pixel;
  if (pixels < SC_GRID_POINTS_PER_WAVELENGTH)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("The waves are too fine to animate: a wavelength is %.2g pixels, and needs "
                       "%g. Show a smaller region, make the figure larger, or lower k."),
                    floor (100 * pixels) / 100, SC_GRID_POINTS_PER_WAVELENGTH);
  g_autoptr (ScFieldImage) image = new_image (result, viewport, task, error);
  if (image == NULL)
    return FALSE;

  look.show = look.show == SC_SHOW_PHASE ? SC_SHOW_PHASE : SC_SHOW_REAL_PART;
  ScColour colours[SC_GIF_COLOURS];
  choose_colours (sc_palette_get (figure->style.dark),
                  look.show == SC_SHOW_PHASE ? SC_MAP_PHASE : SC_MAP_SIGNED, colours);
  g_autoptr (ScGif) gif = sc_gif_new (path, figure->width, figure->height, colours, error);
  if (gif == NULL)
    return FALSE;
  sc_task_begin (task, SC_PHASE_FIELD, FRAMES);
  gboolean going = TRUE;
  for (int i = 0; going && i < FRAMES; i++) {
    g_autoptr (ScView) view = new_view (result, extent, image, look);
    cairo_surface_t *frame = sc_figure_draw_image (figure, view);
    going = sc_gif_add_frame (gif, frame, FRAME_CENTISECONDS) && sc_task_step (task);
    cairo_surface_destroy (frame);
    look.time += 1.0 / FRAMES;
  }
  return sc_task_check (task, error) && sc_gif_commit (gif, error);
}
