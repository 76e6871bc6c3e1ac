/* What users should know about the formulation that a solve used. */
#pragma once

#include "study/report.h"

/* Says that the degree was raised, if it was. */
void sc_advice_add_degree (const ScScene *scene, GPtrArray *warnings);

/* Whether every obstacle is hard and far smaller than a wavelength. Such obstacles scatter less
 * than the errors of single precision and GMRES, so only the dense LU can resolve their field. */
gboolean sc_advice_is_faint (const ScScene *scene);

/* What to do about a large residual then. */
const char *sc_advice_get_faint_remedy (const ScReport *report);

/* Whether an interior resonance has spoiled the single layer's density. */
gboolean sc_advice_is_resonant (const ScReport *report);

/* Suggests the combined field then. The report must have been measured. */
void sc_advice_add_resonance (ScReport *report);
