/* The echo that returns to where the incident wave came from. */
#pragma once

#include "bem/field.h"

/* u∞(−d), where the first plane wave or beam travels along d; NAN if the scene has neither. */
double complex sc_backscatter_evaluate (const ScScene *scene, const ScField *field);
