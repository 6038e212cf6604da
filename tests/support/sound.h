/* What every display relies on in a trace, whoever made it. */
#ifndef SUPPORT_SOUND_H
#define SUPPORT_SOUND_H

#include "check/replay.h"

/* Aborts unless each step's marks form a labelled forest of the graph, and just the step of the
 * verdict is wrong. Passes each step through the scene, the narration, the explanations and blame.
 */
void insist_on_sound_replay(const verdict *v);

#endif
