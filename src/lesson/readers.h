/* The elements of a step. Each returns a shared value, which is incomplete after a mistake. */
#pragma once

#include "lesson/xml.h"

/* <view> or <chart>. */
ScExhibit *sc_read_exhibit (ScReader *reader, const xmlNode *node, const ScSetup *setup);

/* <slider> or <switch>. */
ScKnob *sc_read_knob (ScReader *reader, const xmlNode *node, const ScSetup *setup);

/* <option> or <answer>. */
ScOption *sc_read_option (ScReader *reader, const xmlNode *node, const ScSetup *setup);

ScClaim *sc_read_claim (ScReader *reader, const xmlNode *node, const ScSetup *setup);

/* The only child of this name, if it has no attributes and holds text. */
const xmlNode *sc_find_text (ScReader *reader, const xmlNode *node, const char *name,
                             gboolean required);
