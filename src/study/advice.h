/* What users should know about the formulation that a solve used. */
#pragma once

#include "study/report.h"

/* Says that the degree was raised, if it was. */
void sc_advice_add_degree (const ScScene *scene, GPtrArray *warnings);

/* Whether an interior resonance has spoiled the single layer's density. */
gboolean sc_advice_is_resonant (const ScReport *report);

/* Suggests the combined field then. The report must have been measured. */
void sc_advice_add_resonance (ScReport *report);
