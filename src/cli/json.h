/* Forwards to the JSON writer, which is in src/io. */
#include "io/trace/write_json.h"
