/* Reads and writes decimal costs in integer arithmetic, so that nothing depends on floating point
 * or the locale. */
#include <hcst/cost.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "core/array.h"

#define FULL_DIGITS INT64_C(100000000000000000) /* the least number that has 18 digits */
#define MAX_EXPONENT 9999

typedef struct {
    int64_t digits;
    long exponent;
    bool rounded, any_digit;
} parsed_number;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Reads a run of digits into `number`, dropping any after the 18th. Returns where the run ends. */
static const char *read_digits(const char *at, bool fraction, parsed_number *number)
{
    for (; is_digit(*at); at++) {
        number->any_digit = true;
        if (number->digits < FULL_DIGITS) {
            number->digits = number->digits * 10 + (*at - '0');
            number->exponent -= fraction;
        } else {
            number->rounded |= *at != '0';
            number->exponent += !fraction;
        }
    }
    return at;
}

static const char *read_exponent(const char *at, parsed_number *number)
{
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digit = at + 1 + (at[1] == '+' || at[1] == '-');
    if (!is_digit(*digit))
        return at;
    long size = 0;
    for (; is_digit(*digit); digit++)
        size = MIN(size * 10 + (*digit - '0'), MAX_EXPONENT);
    number->exponent += at[1] == '-' ? -size : size;
    return digit;
}

static bool is_too_large(parsed_number number)
{
    for (; number.exponent > 0 && number.digits <= HCST_MAX_COST / 10; number.exponent--)
        number.digits *= 10;
    return number.exponent > 0;
}

static hcst_status refuse(const char *text, const char *cause, hcst_error *error)
{
    return hcst_fail(error, HCST_BAD_INPUT, "the cost \"%.40s\" %s", text, cause);
}

hcst_status hcst_decimal_parse(const char *text, hcst_decimal *decimal, hcst_error *error)
{
    if (!*text)
        return hcst_fail(error, HCST_BAD_INPUT, "the cost is empty; give a number, 0 or more");
    const char *const unsigned_text = text + (*text == '+' || *text == '-');
    parsed_number number = {0};
    const char *at = read_digits(unsigned_text, false, &number);
    if (*at == '.')
        at = read_digits(at + 1, true, &number);
    if (!number.any_digit && strncasecmp(unsigned_text, "inf", 3) == 0)
        return refuse(text, "is infinite; leave the edge out instead", error);
    if (!number.any_digit || *read_exponent(at, &number))
        return refuse(text, "is not a number; write one such as 12, 0.5 or 1e3", error);
    if (number.digits == 0)
        number.exponent = 0;
    else if (*text == '-')
        return refuse(text, "is negative; costs must be 0 or more", error);
    else if (is_too_large(number))
        return refuse(text, "is too large to add exactly; use a larger unit", error);
    for (; number.exponent < 0 && number.digits % 10 == 0; number.exponent++)
        number.digits /= 10;
    *decimal =
        (hcst_decimal){number.digits, (int16_t)MAX(number.exponent, -MAX_EXPONENT), number.rounded};
    return HCST_OK;
}

hcst_cost_text hcst_cost_format(hcst_cost cost, int decimals)
{
    for (; decimals > 0 && cost % 10 == 0; decimals--)
        cost /= 10;
    hcst_cost_text result;
    const int length = snprintf(result.text, sizeof result.text - 1, "%.*" PRId64,
                                CLAMP(decimals, 0, 18) + 1, cost);
    if (decimals > 0) {
        char *const point = result.text + length - decimals;
        memmove(point + 1, point, (size_t)decimals + 1);
        *point = '.';
    }
    return result;
}
