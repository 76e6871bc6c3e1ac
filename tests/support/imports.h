/* Tables of files and what importing them must give. */
#pragma once

#include "formats/import.h"
#include "support/shapes.h"

typedef struct {
  const char *text;
  int count;        /* of obstacles */
  double area;      /* of all together, to 1 part in 10000 unless `slack` says otherwise */
  ScPoint centroid; /* of all together */
  const char *note; /* part of one of the notes; NULL if there must be none */
  double slack;
} ImportCase;

typedef struct {
  const char *text;
  ScErrorCode code;
  const char *message; /* a part of it */
} RefusalCase;

/* `prepare` makes a file's contents from a case's text; NULL takes the text as it is. */
typedef char *(*PrepareFile) (const char *text);
void check_imports (const ImportCase *cases, size_t count, PrepareFile prepare);
void check_refusals (const RefusalCase *cases, size_t count, PrepareFile prepare);

void check_imported_scene (const ScScene *scene, const ImportCase *expected);

/* Aborts on an error. */
ScScene *test_import (const char *contents);
