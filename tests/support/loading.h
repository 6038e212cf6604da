/* What the tests and the fuzz targets of the readers share. */
#ifndef SUPPORT_LOADING_H
#define SUPPORT_LOADING_H

#include "io/formats.h"

/* Whether they have the same edges at the same costs, between vertices of the same names. */
bool same_edges(const hcst_instance *a, const hcst_instance *b);

/* NULL if what each writer makes of it reads back as it should; else the format that does not. */
const char *failed_round_trip(const hcst_instance *instance);

/* Gives the bytes to one reader, and to whichever reader load_bytes picks. Aborts unless each
 * refuses them with a cause, or makes an instance that survives every round trip. */
void fuzz_reader(const file_format *format, const uint8_t *data, size_t size);

#endif
