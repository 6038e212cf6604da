/* Holds what check and grade both say about a wrong verdict. */
#ifndef CHECK_VERDICT_H
#define CHECK_VERDICT_H

#include "check/replay.h"
#include "util/text.h"

/* Appends the members from "fault" to "text" to an open object that already has one. */
void verdict_add_json(text *line, const verdict *v);

static inline hcst_reading other_reading(hcst_reading reading)
{
    return reading == HCST_READING_TEXT ? HCST_READING_TABLES : HCST_READING_TEXT;
}

/* Tests whether the verdict on `external` is wrong only because of the reading that it names. */
bool verdict_is_right_by_other_reading(const verdict *v, const external_trace *external);

#endif
