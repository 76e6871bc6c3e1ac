#include "plot/gif.h"

#include "formats/output-file.h"

#include <gif_lib.h>

#define CACHE_SIZE 65521 /* a prime */

struct ScGif {
  ScOutputFile *output;
  GifFileType *encoder;
  gboolean sound;
  GifColorType colours[SC_GIF_COLOURS];
  struct {
    ScColour colour;
    GifPixelType index;
    bool known;
  } cache[CACHE_SIZE];
};

/* The output file remembers a failure, and reports it better than the encoder would. */
static int
write_bytes (GifFileType *encoder, const GifByteType *bytes, int length) {
  sc_output_file_write (encoder->UserData, bytes, length);
  return length;
}

static GifColorType
split (ScColour colour) {
  return (GifColorType){ colour >> 16 & 0xff, colour >> 8 & 0xff, colour & 0xff };
}

static gboolean
put_header (ScGif *gif, int width, int height) {
  static const GifByteType forever[] = { 1, 0, 0 };
  ColorMapObject map = { SC_GIF_COLOURS, 8, false, gif->colours };
  EGifSetGifVersion (gif->encoder, true);
  return EGifPutScreenDesc (gif->encoder, width, height, 8, 0, &map) &&
         EGifPutExtensionLeader (gif->encoder, APPLICATION_EXT_FUNC_CODE) &&
         EGifPutExtensionBlock (gif->encoder, 11, "NETSCAPE2.0") &&
         EGifPutExtensionBlock (gif->encoder, sizeof forever, forever) &&
         EGifPutExtensionTrailer (gif->encoder);
}

ScGif *
sc_gif_new (const char *path, int width, int height, const ScColour colours[SC_GIF_COLOURS],
            GError **error) {
  ScOutputFile *output = sc_output_file_new (path, (double) width * height, error);
  if (output == NULL)
    return NULL;
  ScGif *gif = g_new0 (ScGif, 1);
  for (int i = 0; i < SC_GIF_COLOURS; i++)
    gif->colours[i] = split (colours[i]);
  gif->output = output;
  gif->encoder = EGifOpen (output, write_bytes, NULL);
  gif->sound = gif->encoder != NULL && put_header (gif, width, height);
  return gif;
}

static GifPixelType
find_nearest (ScGif *gif, ScColour colour) {
  size_t slot = colour % CACHE_SIZE;
  if (gif->cache[slot].known && gif->cache[slot].colour == colour)
    return gif->cache[slot].index;
  GifColorType wanted = split (colour);
  for (int i = 0, shortest = G_MAXINT; i < SC_GIF_COLOURS; i++) {
    int red = wanted.Red - gif->colours[i].Red, green = wanted.Green - gif->colours[i].Green;
    int blue = wanted.Blue - gif->colours[i].Blue;
    int distance = red * red + green * green + blue * blue;
    if (distance < shortest) {
      shortest = distance;
      gif->cache[slot].index = (GifPixelType) i;
    }
  }
  gif->cache[slot].colour = colour;
  gif->cache[slot].known = true;
  return gif->cache[slot].index;
}

gboolean
sc_gif_add_frame (ScGif *gif, cairo_surface_t *image, int centiseconds) {
  const guchar *bytes = cairo_image_surface_get_data (image);
  int width = cairo_image_surface_get_width (image),
      height = cairo_image_surface_get_height (image);
  GraphicsControlBlock timing = { DISPOSE_DO_NOT, false, centiseconds, NO_TRANSPARENT_COLOR };
  GifByteType block[4];
  int length = (int) EGifGCBToExtension (&timing, block);
  gif->sound = gif->sound && bytes != NULL &&
               EGifPutExtension (gif->encoder, GRAPHICS_EXT_FUNC_CODE, length, block) &&
               EGifPutImageDesc (gif->encoder, 0, 0, width, height, false, NULL);

  g_autofree GifPixelType *line = g_new (GifPixelType, width);
  for (int y = 0; gif->sound && y < height; y++) {
    const ScColour *pixels =
        (const void *) (bytes + (size_t) y * cairo_image_surface_get_stride (image));
    for (int x = 0; x < width; x++)
      line[x] = find_nearest (gif, pixels[x] & 0xffffff);
    gif->sound = EGifPutLine (gif->encoder, line, width);
  }
  return gif->sound && sc_output_file_write (gif->output, "", 0);
}

gboolean
sc_gif_commit (ScGif *gif, GError **error) {
  if (!gif->sound || !EGifCloseFile (g_steal_pointer (&gif->encoder), NULL))
    return sc_fail (error, SC_ERROR_FAILED,
                    _ ("The animation cannot be encoded. Try a smaller size."));
  return sc_output_file_commit (gif->output, error);
}

void
sc_gif_free (ScGif *gif) {
  if (gif->encoder != NULL)
    EGifCloseFile (gif->encoder, NULL);
  sc_output_file_free (gif->output);
  g_free (gif);
}
