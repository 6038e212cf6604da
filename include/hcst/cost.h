/* Costs as exact decimals, so that 0.1 + 0.2 ties with 0.3. Nothing here reads the locale. */
#ifndef HCST_COST_H
#define HCST_COST_H

#include <hcst/base.h>

/* The number digits * 10^exponent. */
typedef struct {
    int64_t digits;
    int16_t exponent;
    bool rounded; /* the text had more than 18 significant digits */
} hcst_decimal;

/* The text of a cost. It is returned by value, so a call can be an argument of printf. */
typedef struct {
    char text[24];
} hcst_cost_text;

/* Reads a cost such as "12", "0.25" or "1e3". Returns HCST_BAD_INPUT if the text is empty or is not
 * a number, or if the number is negative, infinite or too large. */
hcst_status hcst_decimal_parse(const char *text, hcst_decimal *decimal, hcst_error *error);

/* Writes cost * 10^-decimals with no exponent and no trailing zeros after the point. The cost may
 * be negative, and `decimals` is from 0 to 18. */
hcst_cost_text hcst_cost_format(hcst_cost cost, int decimals);

#endif
