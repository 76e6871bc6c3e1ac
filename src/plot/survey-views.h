/* A survey as far as it has come. `reports` holds an ScReport for each point solved so far, in the
 * survey's order, or NULL where one failed. `current` is the solve on show, which gets a mark. */
#pragma once

#include "plot/view.h"
#include "study/survey.h"

/* Nonzeros, residual and density error against ξ or T. */
ScView *sc_error_curves_new (const ScSurvey *survey, const GPtrArray *reports,
                             const ScReport *current);

/* The error over (ξ, T) with contours of nonzeros. A star marks the sparsest setting that meets
 * the target error. The error is the forward error, or without a dense solution the residual. */
ScView *sc_tuning_map_new (const ScSurvey *survey, const GPtrArray *reports,
                           const ScReport *current);

/* The index in `reports` of that setting, or −1. */
int sc_tuning_map_find_best (const GPtrArray *reports, double target_error);

/* Whichever of the two suits the survey. */
ScView *sc_survey_view_new (const ScSurvey *survey, const GPtrArray *reports,
                            const ScReport *current);
