/* Rows of a result's matrices, computed afresh: a result does not keep its matrices. */
#pragma once

#include "study/study.h"

/* Writes the N entries of a row in double precision: of Ã, with zeros outside the windows, or of A
 * if `windows` is NULL. */
void sc_system_row_fill (const ScResult *result, const ScWindows *windows, int row,
                         double complex *entries);
