/* The DIMACS reader, on any bytes, and the writers on whatever it reads. */
#include "io/formats.h"
#include "support/loading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_reader(&dimacs_format, data, size);
    return 0;
}
