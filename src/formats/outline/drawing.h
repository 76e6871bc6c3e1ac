/* What a reader finds in a file: closed outlines, loose pieces, and notes on the rest. */
#pragma once

#include "base/task.h"
#include "scene/scene.h"

#define SC_DRAWING_MOST_SEGMENTS 500000
#define SC_DRAWING_MOST_OUTLINES 20000
#define SC_DRAWING_MOST_VISITS 1000000 /* of elements, with every repetition of reused ones */
#define SC_DRAWING_DEEPEST 100

typedef enum {
  SC_PIECE_OPEN,
  SC_PIECE_FILLED, /* open, but painted as if a line closed it */
  SC_PIECE_CLOSED, /* by a line, if its ends differ */
} ScPieceKind;

typedef struct {
  ScTask *task;
  GPtrArray *outlines; /* closed chains */
  GPtrArray *curves;   /* for each of those its ScCurve, or NULL if it has none yet */
  GPtrArray *loose;    /* open chains */
  GArray *loose_kinds; /* for each of those its ScPieceKind */
  GPtrArray *notes;    /* sentences */
  GTree *skipped;      /* how many of each kind of thing, by its name */
  GHashTable *seen;    /* the outlines' digests */
  guint segment_count, visits;
  int smoothed; /* outlines of many short lines that became splines */
} ScDrawing;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScDrawing, sc_unref)

ScDrawing *sc_drawing_new (ScTask *task);

/* Adds a copy of the chain, which may be empty, mapped by the matrix unless that is NULL. */
gboolean sc_drawing_add (ScDrawing *drawing, const GArray *chain, const cairo_matrix_t *matrix,
                         ScPieceKind kind, GError **error);
gboolean sc_drawing_add_curve (ScDrawing *drawing, const ScCurve *curve, GError **error);

/* Counts an element at this depth of nesting against the limits, and looks for cancellation. */
gboolean sc_drawing_visit (ScDrawing *drawing, int depth, GError **error);

/* A note is kept once, and only the first few are. */
void sc_drawing_note (ScDrawing *drawing, const char *format, ...) G_GNUC_PRINTF (2, 3);
void sc_drawing_skip (ScDrawing *drawing, const char *kind);

/* Makes outlines of the loose pieces that join into loops, and notes how many do not. */
gboolean sc_drawing_join_loose (ScDrawing *drawing, GError **error);

/* A valid scene of the silhouette, with the notes as its warnings, and without waves. */
ScScene *sc_drawing_to_scene (ScDrawing *drawing, GError **error);

/* Puts "line N: " before the message, unless the task was cancelled. Returns FALSE. */
gboolean sc_fail_on_line (GError **error, long line);
