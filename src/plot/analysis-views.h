/* The density, the residual, the far field and the spectra, as charts. */
#pragma once

#include "plot/view.h"
#include "study/analysis.h"

ScView *sc_analysis_view_new (const ScAnalysis *analysis);
