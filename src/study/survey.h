/* The solves behind the error curves and the tuning map: one scene over a grid of ξ and T. */
#pragma once

#include "study/report.h"

typedef enum {
  SC_SURVEY_XI,  /* the curves against ξ */
  SC_SURVEY_T,   /* against T */
  SC_SURVEY_MAP, /* the map over both */
} ScSurveyKind;

/* The grid is even in log ξ and log T. An axis that a survey leaves alone has one point. */
typedef struct {
  ScSurveyKind kind;
  int columns, rows; /* of ξ, and of T */
  ScScene *scene;
  GPtrArray *points; /* ScScene, in the order to solve them: a rough picture first */
  int *cells;        /* row · columns + column, for each point */
} ScSurvey;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSurvey, sc_unref)

#define SC_SURVEY_LOWEST_XI 1e-4
#define SC_SURVEY_HIGHEST_XI 1.0
#define SC_SURVEY_LOWEST_T 0.0025
#define SC_SURVEY_HIGHEST_T 0.25

ScSurvey *sc_survey_new (const ScScene *scene, ScSurveyKind kind);

/* Whether the survey also holds for this scene: they differ only in what it varies. */
gboolean sc_survey_covers (const ScSurvey *survey, const ScScene *scene);

/* Why a survey of this kind would show nothing under this report's placement, or NULL. */
const char *sc_survey_get_objection (ScSurveyKind kind, const ScReport *report);
