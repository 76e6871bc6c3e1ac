/* Windows placed by a rule written for one scene, as the paper places those of visibility. */
#pragma once

#include "study/study.h"

/* Whether the row has a plateau at the centre. It gets the diagonal window in any case. */
typedef gboolean (*PaperRule) (const ScScene *scene, const ScSample *row, const ScSample *centre);

/* Solves the problem of a dense result again, with these windows and the scene's T. */
ScResult *paper_solve_with_rule (const ScResult *dense, PaperRule rule);
