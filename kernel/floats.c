/*
 * Machine floating point. A result that is not finite is an error.
 */
#include <math.h>

#include "lisp.h"

static Value whole_number(double (*rounding)(double), Value number) {
    if (is_integer(number)) return number;
    mpz_t result;
    mpz_init_set_d(result, rounding(to_double(number)));
    return take_mpz(result);
}

static Value fix(Value x) { return whole_number(trunc, x); }
static Value floor_of(Value x) { return whole_number(floor, x); }
static Value ceiling_of(Value x) { return whole_number(ceil, x); }
static Value nearest(Value x) { return whole_number(round, x); }
static Value to_float(Value x) { return make_float(to_double(x)); }
static Value angle(Value y, Value x) { return make_float(atan2(to_double(y), to_double(x))); }

static Value split_float(Value x) {
    int exponent;
    double fraction = frexp(to_double(x), &exponent);
    return cons(make_integer((long)ldexp(fraction, 53)), SMALL(exponent - 53));
}

static Value scale_float(Value x, Value exponent) {
    return make_float(scalbln(to_double(x), small_argument(exponent)));
}

// clang-format off
#define FUNCTIONS(X) X(sqrt) X(exp) X(log) X(log10) X(sin) X(cos) X(tan) X(asin) X(acos) X(atan) \
                     X(sinh) X(cosh) X(tanh) X(asinh) X(acosh) X(atanh)
#define DEFINE(f) static Value float_##f(Value x) { return make_float(f(to_double(x))); }
#define LIST(f) PRIMITIVE(#f "(x)", float_##f, "The " #f " of the number X, as a float."),
FUNCTIONS(DEFINE)

const Primitive float_primitives[] = {
    FUNCTIONS(LIST)
    PRIMITIVE("atan2(y, x)", angle, "The angle of the point (X, Y), as a float."),
    PRIMITIVE("float(n)", to_float, "The number N as a float."),
    PRIMITIVE("fix(x)", fix, "X rounded towards zero."),
    PRIMITIVE("floor(x)", floor_of, "X rounded down."),
    PRIMITIVE("ceiling(x)", ceiling_of, "X rounded up."),
    PRIMITIVE("round(x)", nearest, "The integer nearest X; halves go away from zero."),
    PRIMITIVE("split-float(x)", split_float, "The integers (m . e) for which X is m*2^e."),
    PRIMITIVE("scale-float(x, e)", scale_float, "X*2^E, as a float."),
    {0},
};
// clang-format on
