/* A plot on a card, under a title, some controls and a button that lets it fill the page.
 * Properties: "title", "controls" and "notice" (widgets). Its parent is a grid of cards. */
#pragma once

#include "app/plot.h"

#define SC_TYPE_CARD (sc_card_get_type ())
G_DECLARE_FINAL_TYPE (ScCard, sc_card, SC, CARD, AdwBin)

ScPlot *sc_card_get_plot (ScCard *self);
