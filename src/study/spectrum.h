/* The spectra of a small result's matrices: of Ã, or of A if `windows` is NULL. */
#pragma once

#include "study/study.h"

/* As ScPoint: (rank from 1, σ), the largest first. */
GArray *sc_spectrum_dup_singular_values (const ScResult *result, const ScWindows *windows,
                                         ScTask *task, GError **error);

/* As ScPoint: (Re λ, Im λ). */
GArray *sc_spectrum_dup_eigenvalues (const ScResult *result, const ScWindows *windows, ScTask *task,
                                     GError **error);
