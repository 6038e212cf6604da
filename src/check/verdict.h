/* Describes a verdict that has a fault. The subcommands check and grade both use this. */
#ifndef CHECK_VERDICT_H
#define CHECK_VERDICT_H

#include "check/replay.h"
#include "util/text.h"

/* Appends the JSON members from "fault" to "text". `line` must hold an unclosed object that already
 * has a member. */
void verdict_add_json(text *line, const verdict *v);

static inline hcst_reading other_reading(hcst_reading reading)
{
    return reading == HCST_READING_TEXT ? HCST_READING_TABLES : HCST_READING_TEXT;
}

/* Tests whether `external`, which got the verdict `v`, would be right under the other reading of
 * the paper (see hcst_reading). */
bool verdict_is_right_by_other_reading(const verdict *v, const external_trace *external);

#endif
