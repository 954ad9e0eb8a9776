/*
 * Generic arithmetic on small integers, bignums and floats.
 *
 * A bignum never holds a value that a small integer could. GMP reads bignums in place and writes
 * to one scratch number, which is then copied to the heap.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lisp.h"

bool is_bignum(Value v) { return has_type(v, BIGNUM); }
bool is_boxed_number(Value v) { return has_type(v, BIGNUM) || has_type(v, FLOAT); }

Value from_mpz(mpz_srcptr n) {
    size_t size = mpz_size(n);
    if (size <= 1 && mpz_getlimbn(n, 0) <= (mp_limb_t)MAX_SMALL + (mpz_sgn(n) < 0))
        return SMALL(mpz_get_si(n));
    Bignum *big = allocate_bytes(sizeof *big + size * sizeof(mp_limb_t));
    big->type = BIGNUM;
    big->size = mpz_sgn(n) * (int)size;
    memcpy(big->limbs, mpz_limbs_read(n), size * sizeof(mp_limb_t));
    return tag_object(big);
}

static mpz_srcptr view_long(mpz_t view, mp_limb_t *limb, long n) {
    *limb = n < 0 ? -(mp_limb_t)n : (mp_limb_t)n;
    *view = (__mpz_struct){0, (n > 0) - (n < 0), limb};
    return view;
}

mpz_srcptr view_integer(mpz_t view, mp_limb_t *limb, Value integer) {
    if (is_small(integer)) return view_long(view, limb, small_value(integer));
    if (!is_bignum(integer)) wrong_type(integer, "an integer");
    Bignum *big = object_of(integer);
    *view = (__mpz_struct){0, big->size, big->limbs};
    return view;
}

Value make_integer(long n) {
    mpz_t view;
    mp_limb_t limb;
    return n >= MIN_SMALL && n <= MAX_SMALL ? SMALL(n) : from_mpz(view_long(view, &limb, n));
}

Value make_float(double x) {
    if (!isfinite(x)) fail(isnan(x) ? "Invalid floating-point operation" : "Floating overflow");
    Float *boxed = allocate_bytes(sizeof *boxed);
    *boxed = (Float){FLOAT, x};
    return tag_object(boxed);
}

static void check_number(Value v) {
    if (!is_number(v)) wrong_type(v, "a number");
}

double to_double(Value number) {
    check_number(number);
    if (is_small(number)) return (double)small_value(number);
    if (has_type(number, FLOAT)) return float_value(number);
    VIEW(n, number);
    return mpz_get_d(n);
}

long small_argument(Value value) {
    if (!is_small(value)) wrong_type(value, "a small integer");
    return small_value(value);
}

static mpz_t scratch;

void forget_scratch(void) { scratch->_mp_d = NULL; }

Value integer_operation(IntegerOperation *operation, Value a, Value b) {
    if (!scratch->_mp_d) mpz_init(scratch);
    VIEW(x, a);
    VIEW(y, b);
    operation(scratch, x, y);
    return from_mpz(scratch);
}

static bool are_integers(Value a, Value b) { return is_integer(a) && is_integer(b); }

static double size_in_bytes(Value integer) {
    return is_small(integer) ? 8 : 8.0 * abs(((Bignum *)object_of(integer))->size);
}

Value generic_plus(Value a, Value b) {
    if (are_integers(a, b)) return integer_operation(mpz_add, a, b);
    return make_float(to_double(a) + to_double(b));
}

Value generic_difference(Value a, Value b) {
    if (are_integers(a, b)) return integer_operation(mpz_sub, a, b);
    return make_float(to_double(a) - to_double(b));
}

Value generic_times(Value a, Value b) {
    if (!are_integers(a, b)) return make_float(to_double(a) * to_double(b));
    if (a == SMALL(1)) return b;
    if (b == SMALL(1)) return a;
    check_size(size_in_bytes(a) + size_in_bytes(b));
    return integer_operation(mpz_mul, a, b);
}

static Value zerop(Value v) {
    return truth(v == SMALL(0) || (has_type(v, FLOAT) && float_value(v) == 0));
}

Value generic_quotient(Value a, Value b) {
    if (zerop(b)) fail("Division by zero");
    if (are_integers(a, b)) return b == SMALL(1) ? a : integer_operation(mpz_tdiv_q, a, b);
    return make_float(to_double(a) / to_double(b));
}

Value generic_remainder(Value a, Value b) {
    if (zerop(b)) fail("Division by zero");
    if (are_integers(a, b)) return integer_operation(mpz_tdiv_r, a, b);
    return make_float(fmod(to_double(a), to_double(b)));
}

int compare_numbers(Value a, Value b) {
    if (is_small(a & b)) return (a > b) - (a < b);
    check_number(a);
    check_number(b);
    if (is_integer(a)) {
        VIEW(x, a);
        if (!is_integer(b)) return mpz_cmp_d(x, float_value(b));
        VIEW(y, b);
        return mpz_cmp(x, y);
    }
    if (is_integer(b)) return -compare_numbers(b, a);
    return (float_value(a) > float_value(b)) - (float_value(a) < float_value(b));
}

static Value minus(Value v) { return difference(SMALL(0), v); }
static Value minusp(Value v) { return truth(is_number(v) && lessp(v, SMALL(0))); }
static Value absolute(Value v) { return lessp(v, SMALL(0)) ? minus(v) : v; }

static Value integer_power(Value base, Value exponent) {
    if (base == SMALL(1) || exponent == SMALL(0)) return SMALL(1);
    if (base == SMALL(-1)) return remainder_of(exponent, SMALL(2)) == SMALL(0) ? SMALL(1) : base;
    if (minusp(exponent)) return base == SMALL(0) ? quotient(base, base) : SMALL(0);
    if (base == SMALL(0) || exponent == SMALL(1)) return base;
    VIEW(n, base);
    check_size((double)mpz_sizeinbase(n, 2) * to_double(exponent) / 8);
    mpz_t power;
    mpz_init(power);
    mpz_pow_ui(power, n, small_argument(exponent));
    return take_mpz(power);
}

/* The value of `n`, which is then cleared. */
Value take_mpz(mpz_ptr n) {
    Value value = from_mpz(n);
    mpz_clear(n);
    return value;
}

static Value expt(Value base, Value exponent) {
    if (are_integers(base, exponent)) return integer_power(base, exponent);
    return make_float(pow(to_double(base), to_double(exponent)));
}

static Value fold(Direct2 *combine, Value result, int count, const Value *items) {
    for (int i = 0; i < count; i++) result = combine(result, items[i]);
    return result;
}

static Value extreme(Direct2 *choose, int count, const Value *items) {
    if (count == 0) fail("max and min need at least one number");
    return fold(choose, items[0], count, items);
}

static Value max2(Value a, Value b) { return lessp(a, b) ? b : a; }
static Value min2(Value a, Value b) { return lessp(b, a) ? b : a; }
static Value sum(int count, const Value *items) { return fold(plus, SMALL(0), count, items); }
static Value product(int count, const Value *items) { return fold(times, SMALL(1), count, items); }
static Value largest(int count, const Value *items) { return extreme(max2, count, items); }
static Value least(int count, const Value *items) { return extreme(min2, count, items); }
static Value divide(Value a, Value b) { return cons(quotient(a, b), remainder_of(a, b)); }
static Value add1(Value v) { return plus(v, SMALL(1)); }
static Value sub1(Value v) { return difference(v, SMALL(1)); }
static Value less(Value a, Value b) { return truth(lessp(a, b)); }
static Value greater(Value a, Value b) { return truth(lessp(b, a)); }
static Value at_most(Value a, Value b) { return truth(!lessp(b, a)); }
static Value at_least(Value a, Value b) { return truth(!lessp(a, b)); }
static Value eqn(Value a, Value b) { return truth(a == b || (is_number(a) && equal(a, b))); }
static Value onep(Value v) { return truth(is_number(v) && compare_numbers(v, SMALL(1)) == 0); }
static Value numberp(Value v) { return truth(is_number(v)); }
static Value fixp(Value v) { return truth(is_integer(v)); }
static Value floatp(Value v) { return truth(has_type(v, FLOAT)); }

const Primitive number_primitives[] = {
    PRIMITIVE("plus(n, ...)", sum, "The sum of the numbers."),
    PRIMITIVE("times(n, ...)", product, "The product of the numbers."),
    PRIMITIVE("plus2(m, n)", plus, "M + N."),
    PRIMITIVE("times2(m, n)", times, "M * N."),
    PRIMITIVE("difference(m, n)", difference, "M - N."),
    PRIMITIVE("quotient(m, n)", quotient, "M / N, rounded towards zero if both are integers."),
    PRIMITIVE("remainder(m, n)", remainder_of, "What quotient leaves, with the sign of M."),
    PRIMITIVE("divide(m, n)", divide, "The pair of the quotient and the remainder."),
    PRIMITIVE("expt(base, n)", expt, "BASE to the power N."),
    PRIMITIVE("minus(n)", minus, "-N."),
    PRIMITIVE("abs(n)", absolute, "N without its sign."),
    PRIMITIVE("add1(n)", add1, "N + 1."),
    PRIMITIVE("sub1(n)", sub1, "N - 1."),
    PRIMITIVE("max(n, ...)", largest, "The largest of the numbers."),
    PRIMITIVE("min(n, ...)", least, "The least of the numbers."),
    PRIMITIVE("max2(m, n)", max2, "The larger of M and N."),
    PRIMITIVE("min2(m, n)", min2, "The lesser of M and N."),
    PRIMITIVE("lessp(m, n)", less, "True if M < N."),
    PRIMITIVE("greaterp(m, n)", greater, "True if M > N."),
    PRIMITIVE("leq(m, n)", at_most, "True if M <= N."),
    PRIMITIVE("geq(m, n)", at_least, "True if M >= N."),
    PRIMITIVE("eqn(u, v)", eqn, "True if U and V are eq, or equal numbers of one type."),
    PRIMITIVE("zerop(u)", zerop, "True if U is 0 or 0.0."),
    PRIMITIVE("onep(u)", onep, "True if U is 1 or 1.0."),
    PRIMITIVE("minusp(u)", minusp, "True if U is a negative number."),
    PRIMITIVE("numberp(u)", numberp, "True if U is an integer or a float."),
    PRIMITIVE("fixp(u)", fixp, "True if U is an integer."),
    PRIMITIVE("floatp(u)", floatp, "True if U is a float."),
    {0},
};
