/* Reports for programs; docs/command-line.md lists their keys. Numbers always have a decimal point,
 * whatever the locale. No line ends in a newline, except in a whole file. */
#pragma once

#include "formats/result-origin.h"
#include "study/report.h"

/* On one line. */
char *sc_report_to_json (const ScReport *report);

/* A row of a sweep's results: the report with its origin. */
char *sc_report_to_json_row (const ScReport *report, const ScOrigin *origin);

/* The same, flattened to cells: "dense.residual", "probes.0.re". The columns depend only on what
 * was asked for, so one header serves a whole sweep. */
char *sc_report_to_csv_header (const ScReport *report, const ScOrigin *origin);
char *sc_report_to_csv_row (const ScReport *report, const ScOrigin *origin);

/* A whole file, for the points of a sweep so far; those that failed are NULL. Where only some were
 * compared, the others get empty cells. NULL without any row. */
char *sc_reports_to_csv (const GPtrArray *reports, ScOrigin origin);

/* What `check` knows without solving. */
char *sc_check_to_json (const ScScene *scene, double unknowns, const GPtrArray *warnings);
