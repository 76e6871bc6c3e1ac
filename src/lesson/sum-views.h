/* Two pictures of an oscillatory sum, with or without its window. */
#pragma once

#include "lesson/sum.h"
#include "plot/view.h"

/* The real parts of the terms, against y or the position on the boundary. */
ScView *sc_terms_view_new (const ScSum *sum, gboolean windowed);

/* The running sum in the complex plane. It coils up where the terms cancel. */
ScView *sc_spiral_view_new (const ScSum *sum, gboolean windowed);
