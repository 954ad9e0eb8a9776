/*
 * FLINT's operations on polynomials with integer coefficients.
 */
#include <sched.h>

#include "polynomials.h"

/* Threads are started only for operands with more than LARGE_WORK pairs of terms. */
enum { LARGE_WORK = 2000000, MAX_THREADS = 256 };

static int wanted_threads;

static int thread_count(void) {
    cpu_set_t processors;
    if (wanted_threads > 0) return wanted_threads;
    return sched_getaffinity(0, sizeof processors, &processors) == 0 ? CPU_COUNT(&processors) : 1;
}

static void set_parallel(bool parallel) {
    int count = parallel ? thread_count() : 1;
    if (count != flint_get_num_threads()) flint_set_num_threads(count);
}

/* Sets `result` from `a` and `b`, and says whether it could. */
typedef int Operation(fmpz_mpoly_struct *result, const fmpz_mpoly_struct *a,
                      const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *context);

static Value combine(Operation *operation, Value variables, Value a, Value b) {
    Ring ring;
    fmpz_mpoly_t left, right, result;
    open_ring(&ring, variables);
    import_polynomial(left, a, &ring);
    import_polynomial(right, b, &ring);
    fmpz_mpoly_init(result, ring.context);
    set_parallel((double)left->length * (double)right->length > LARGE_WORK);
    if (!operation(result, left, right, ring.context)) fmpz_mpoly_zero(result, ring.context);
    set_parallel(false);
    fmpz_mpoly_clear(left, ring.context);
    fmpz_mpoly_clear(right, ring.context);
    Value value = export_polynomial(result, &ring);
    close_ring(&ring);
    return value;
}

static int multiply(fmpz_mpoly_t result, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                    const fmpz_mpoly_ctx_t context) {
    fmpz_mpoly_mul(result, a, b, context);
    return true;
}

static int exponentiate(fmpz_mpoly_t result, const fmpz_mpoly_t base, const fmpz_mpoly_t exponent,
                        const fmpz_mpoly_ctx_t context) {
    if (!fmpz_mpoly_pow_fmpz(result, base, exponent->coeffs, context))
        fail("The power is too large");
    return true;
}

static int eliminate(fmpz_mpoly_t result, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                     const fmpz_mpoly_ctx_t context) {
    if (!fmpz_mpoly_resultant(result, a, b, 0, context)) fail("The resultant is too large");
    return true;
}

static Value product(Value variables, Value a, Value b) {
    return combine(multiply, variables, a, b);
}

static Value power(Value variables, Value base, Value exponent) {
    if (small_argument(exponent) < 1) wrong_type(exponent, "a positive exponent");
    return combine(exponentiate, variables, base, exponent);
}

static Value exact_quotient(Value variables, Value a, Value b) {
    if (!b) fail("Division by zero");
    return combine(fmpz_mpoly_divides, variables, a, b);
}

static Value gcd(Value variables, Value a, Value b) {
    return combine(fmpz_mpoly_gcd, variables, a, b);
}

static Value resultant(Value variables, Value a, Value b) {
    return combine(eliminate, variables, a, b);
}

static Value set_threads(Value count) {
    if (small_argument(count) < 0 || small_value(count) > MAX_THREADS)
        wrong_type(count, "a number of threads");
    wanted_threads = (int)small_value(count);
    return count;
}

const Primitive polynomial_primitives[] = {
    PRIMITIVE("flint-product(variables, f, g)", product, "F*G, for integer coefficients."),
    PRIMITIVE("flint-power(variables, f, n)", power, "F^N, for integer coefficients."),
    PRIMITIVE("flint-quotient(variables, f, g)", exact_quotient, "F/G, or nil if it is not exact."),
    PRIMITIVE("flint-gcd(variables, f, g)", gcd, "The gcd of F and G; nil if it is too large."),
    PRIMITIVE("flint-resultant(variables, f, g)", resultant,
              "The resultant in the first variable."),
    PRIMITIVE("flint-threads(n)", set_threads,
              "Lets FLINT use N threads on large work; 0 means one for each processor."),
    {0},
};
