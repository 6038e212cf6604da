/* cmocka, with the headers that it needs before it. */
#ifndef SUPPORT_UNIT_H
#define SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#define CMOCKA_DISABLE_DEPRECATION_WARNINGS /* cmocka 1.1 lacks the names that 2.0 prefers. */
#include <cmocka.h>

/* How many seeds a test tries. Sanitizers look for faults of memory, which show on the first few.
 */
#ifdef __SANITIZE_ADDRESS__
#define SEEDS(count) (((count) + 3) / 4)
#else
#define SEEDS(count) (count)
#endif

#define TEST(name) static void name(void **unused __attribute__((unused)))

#endif
