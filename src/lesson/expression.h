/* Arithmetic on quantities, such as "residual / residual[k=128]": numbers, percentages, + − * / ^
 * and parentheses. Square brackets measure what stands before them under a changed setup. */
#pragma once

#include "lesson/lab.h"

typedef struct ScExpression ScExpression;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScExpression, sc_unref)

/* The changes in square brackets are tried on `setup`, so that a mistake shows at once. */
ScExpression *sc_expression_parse (const char *text, const ScSetup *setup, GError **error);

/* The ScNeeds of all its quantities. */
guint sc_expression_get_needs (const ScExpression *expression);

gboolean sc_expression_evaluate (const ScExpression *expression, ScLab *lab, const ScSetup *setup,
                                 double *value, GError **error);

/* A value of it as plain text: "46.7%", "128", "3.1 × 10⁻⁸". */
char *sc_expression_format (const ScExpression *expression, double value);
