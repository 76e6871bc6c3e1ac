/* The rows of result files as reports, each with its scene where that can be found. */
#pragma once

#include "study/report.h"

typedef struct {
  ScReport *report;    /* without histories, probes and far field */
  char *family;        /* equal for points that one sweep could have made */
  char *settings;      /* as formats/result-origin.h has them, or NULL */
  char *label;         /* the scene's title, or else its name or that of the results' file */
  char *missing;       /* why the report's scene is only a stand-in with its settings, or NULL */
  double place, total; /* in its sweep; NAN if unknown */
} ScResultPoint;

typedef struct {
  GPtrArray *points;   /* of ScResultPoint */
  GPtrArray *warnings; /* of strings */
  const ScScene *open; /* one more scene to try, or NULL */
  GHashTable *scenes;  /* those found so far, or NULL, by digest */
  double items;        /* obstacles, waves and probes in all points' scenes */
} ScResultPoints;

void sc_result_points_init (ScResultPoints *points, const ScScene *open);
void sc_result_points_clear (ScResultPoints *points);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScResultPoints, sc_result_points_clear)

/* Adds a file's points. Messages start with its name. */
gboolean sc_result_points_add_file (ScResultPoints *points, const char *path, GError **error);
