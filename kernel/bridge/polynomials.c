/*
 * FLINT's operations on polynomials with integer coefficients.
 */
#include "polynomials.h"

#include <flint/fmpz_mpoly_factor.h>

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
    if (!operation(result, left, right, ring.context)) fmpz_mpoly_zero(result, ring.context);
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

static Value factors(Value variables, Value polynomial) {
    Ring ring;
    fmpz_mpoly_t whole, factor;
    fmpz_mpoly_factor_t found;
    open_ring(&ring, variables);
    import_polynomial(whole, polynomial, &ring);
    fmpz_mpoly_factor_init(found, ring.context);
    if (!fmpz_mpoly_factor(found, whole, ring.context))
        fail("The polynomial is too large to factor");
    Value list = nil;
    for (slong i = 0; i < found->num; i++) {
        fmpz_mpoly_init(factor, ring.context);
        fmpz_mpoly_swap(factor, found->poly + i, ring.context);
        list = cons(cons(export_polynomial(factor, &ring), from_fmpz(found->exp + i)), list);
    }
    list = cons(from_fmpz(found->constant), list);
    fmpz_mpoly_factor_clear(found, ring.context);
    fmpz_mpoly_clear(whole, ring.context);
    close_ring(&ring);
    return list;
}

const Primitive polynomial_primitives[] = {
    PRIMITIVE("flint-product(variables, f, g)", product, "F*G, for integer coefficients."),
    PRIMITIVE("flint-power(variables, f, n)", power, "F^N, for integer coefficients."),
    PRIMITIVE("flint-quotient(variables, f, g)", exact_quotient, "F/G, or nil if it is not exact."),
    PRIMITIVE("flint-gcd(variables, f, g)", gcd, "The gcd of F and G; nil if it is too large."),
    PRIMITIVE("flint-resultant(variables, f, g)", resultant,
              "The resultant in the first variable."),
    PRIMITIVE("flint-factors(variables, f)", factors,
              "The content of F, followed by its irreducible factors with their multiplicities."),
    {0},
};
