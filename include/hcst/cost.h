/* Costs as exact decimals, so that 0.1 + 0.2 ties with 0.3. Nothing here reads the locale. */
#ifndef HCST_COST_H
#define HCST_COST_H

#include <hcst/base.h>

/* digits * 10^exponent */
typedef struct {
    int64_t digits;
    int16_t exponent;
    bool rounded; /* the text had more than 18 significant digits */
} hcst_decimal;

/* Returned by value, so that it can stand among printf's arguments. */
typedef struct {
    char text[24];
} hcst_cost_text;

/* Reads a cost such as "12", "0.25" or "1e3". HCST_BAD_INPUT if it is empty, negative, not
 * finite, too large or no number. */
hcst_status hcst_decimal_parse(const char *text, hcst_decimal *decimal, hcst_error *error);

/* Writes cost * 10^-decimals with no exponent and no trailing zeros. It may be negative. */
hcst_cost_text hcst_cost_format(hcst_cost cost, int decimals);

#endif
