/*
 * Floating point of any precision, through MPFR.
 *
 * An operand is an integer, a machine float, or a pair (m . e) for m*2^e. A result of 53 bits is a
 * machine float if it is well within their range. Any other is a pair whose m is odd, or (0 . 0).
 */
#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "lisp.h"

#include <mpfr.h>

/* A sum with no more than NOISE_BITS left after cancellation is only rounding error. */
enum { MACHINE_RANGE = 1000, NOISE_BITS = 6 };

static const long MAX_EXPONENT = 1L << 60;

static mpfr_prec_t precision_argument(Value bits) {
    long n = small_argument(bits);
    if (n < 1) wrong_type(bits, "a number of bits");
    check_size((double)n);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    return n;
}

static void check_exponent(Value exponent) {
    if (!is_small(exponent) || labs(small_value(exponent)) > MAX_EXPONENT)
        fail("The exponent of a rounded number is too large");
}

/* Initialises `x` to exactly `number`. */
static void import_real(mpfr_t x, Value number) {
    if (has_type(number, FLOAT)) {
        mpfr_init2(x, DBL_MANT_DIG);
        mpfr_set_d(x, float_value(number), MPFR_RNDN);
        return;
    }
    Value exponent = is_pair(number) ? cdr(number) : SMALL(0);
    check_exponent(exponent);
    VIEW(mantissa, is_pair(number) ? car(number) : number);
    mpfr_init2(x, (mpfr_prec_t)mpz_sizeinbase(mantissa, 2) + 1);
    mpfr_set_z_2exp(x, mantissa, small_value(exponent), MPFR_RNDN);
}

static Value dyadic_pair(const mpfr_t x) {
    if (mpfr_zero_p(x)) return cons(SMALL(0), SMALL(0));
    mpz_t mantissa;
    mpz_init(mantissa);
    long exponent = mpfr_get_z_2exp(mantissa, x);
    mp_bitcnt_t zeros = mpz_scan1(mantissa, 0);
    mpz_tdiv_q_2exp(mantissa, mantissa, zeros);
    return cons(take_mpz(mantissa), make_integer(exponent + (long)zeros));
}

/* The value of `x`, which is cleared. */
static Value export_real(mpfr_t x) {
    long exponent = mpfr_zero_p(x) ? 0 : mpfr_number_p(x) ? mpfr_get_exp(x) : MAX_SMALL;
    check_exponent(SMALL(exponent));
    bool fits = mpfr_get_prec(x) == DBL_MANT_DIG && labs(exponent) < MACHINE_RANGE;
    Value value = fits ? make_float(mpfr_get_d(x, MPFR_RNDN) + 0.0) : dyadic_pair(x);
    mpfr_clear(x);
    return value;
}

typedef int Operation(mpfr_ptr result, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding);

static Value combine(Operation *operation, Value a, Value b, Value bits) {
    mpfr_t left, right, result;
    mpfr_init2(result, precision_argument(bits));
    import_real(left, a);
    import_real(right, b);
    operation(result, left, right, MPFR_RNDN);
    mpfr_clear(left);
    mpfr_clear(right);
    return export_real(result);
}

static bool are_machine(Value a, Value b, Value bits) {
    return bits == SMALL(DBL_MANT_DIG) && has_type(a, FLOAT) && has_type(b, FLOAT);
}

static bool in_range(double x) { return fabs(x) > 1e-300 && fabs(x) < 1e300; }

static int add_without_noise(mpfr_t result, const mpfr_t a, const mpfr_t b, mpfr_rnd_t rounding) {
    mpfr_add(result, a, b, rounding);
    if (mpfr_regular_p(result) && mpfr_regular_p(a) &&
        mpfr_get_exp(a) - mpfr_get_exp(result) > mpfr_get_prec(result) - NOISE_BITS)
        mpfr_set_zero(result, 1);
    return 0;
}

static int divide(mpfr_t result, const mpfr_t a, const mpfr_t b, mpfr_rnd_t rounding) {
    if (mpfr_zero_p(b)) fail("Zero divisor");
    return mpfr_div(result, a, b, rounding);
}

static Value sum(Value a, Value b, Value bits) {
    if (are_machine(a, b, bits)) {
        double x = float_value(a) + float_value(b);
        if (in_range(x) && fabs(x) > 1e-13 * fabs(float_value(a))) return make_float(x);
    }
    return combine(add_without_noise, a, b, bits);
}

static Value product(Value a, Value b, Value bits) {
    double x = are_machine(a, b, bits) ? float_value(a) * float_value(b) : 0;
    return in_range(x) ? make_float(x) : combine(mpfr_mul, a, b, bits);
}

static Value ratio(Value a, Value b, Value bits) {
    double x = are_machine(a, b, bits) ? float_value(a) / float_value(b) : 0;
    return in_range(x) ? make_float(x) : combine(divide, a, b, bits);
}

static Value rounded(Value a, Value bits) {
    if (bits == SMALL(DBL_MANT_DIG) && is_small(a)) return make_float(to_double(a));
    return are_machine(a, a, bits) ? a : combine(mpfr_mul, a, SMALL(1), bits);
}

static Value from_decimal(Value mantissa, Value exponent, Value bits) {
    mpfr_t result;
    mpfr_init2(result, precision_argument(bits));
    check_exponent(exponent);
    VIEW(digits, mantissa);
    size_t size = mpz_sizeinbase(digits, 10) + 32;
    char *text = allocate_bytes(size);
    gmp_snprintf(text, size, "%Zde%ld", digits, small_value(exponent));
    mpfr_set_str(result, text, 10, MPFR_RNDN);
    return export_real(result);
}

static Value to_decimal(Value a, Value count) {
    mpfr_t x;
    mpfr_exp_t exponent;
    mpz_t digits;
    size_t length = precision_argument(count);
    import_real(x, a);
    char *text = mpfr_get_str(allocate_bytes(length + 8), &exponent, 10, length, x, MPFR_RNDN);
    mpz_init_set_str(digits, text, 10);
    mpfr_clear(x);
    return cons(take_mpz(digits), make_integer(exponent - (long)length));
}

const Primitive rounded_primitives[] = {
    PRIMITIVE("mpfr-round(x, bits)", rounded, "X, a number or (m . e) for m*2^e, rounded to BITS."),
    PRIMITIVE("mpfr-sum(x, y, bits)", sum, "X + Y to BITS; zero if only rounding error is left."),
    PRIMITIVE("mpfr-product(x, y, bits)", product, "X*Y to BITS."),
    PRIMITIVE("mpfr-quotient(x, y, bits)", ratio, "X/Y to BITS."),
    PRIMITIVE("mpfr-from-decimal(m, e, bits)", from_decimal, "M*10^E to BITS."),
    PRIMITIVE("mpfr-to-decimal(x, digits)", to_decimal,
              "The integers (m . e) for which m*10^e is X to that many DIGITS."),
    {0},
};
