/*
 * FLINT's operations on polynomials modulo a prime. They come and go with integer coefficients.
 */
#include "polynomials.h"

#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>

typedef struct {
    Ring ring;
    fmpz_mod_mpoly_ctx_t context;
} Field;

static void open_field(Field *field, Value variables, Value prime) {
    fmpz_t modulus = {0};
    to_fmpz(modulus, prime);
    if (!fmpz_is_probabprime(modulus)) wrong_type(prime, "a prime");
    open_ring(&field->ring, variables);
    fmpz_mod_mpoly_ctx_init(field->context, field->ring.count, ORD_LEX, modulus);
    fmpz_clear(modulus);
}

static void close_field(Field *field) {
    fmpz_mod_mpoly_ctx_clear(field->context);
    close_ring(&field->ring);
}

static void import_image(fmpz_mod_mpoly_t image, Value polynomial, Field *field) {
    Ring *ring = &field->ring;
    fmpz_mpoly_t lifted;
    ulong exponents[ring->count];
    import_polynomial(lifted, polynomial, ring);
    fmpz_mod_mpoly_init(image, field->context);
    for (slong i = 0; i < lifted->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, lifted, i, ring->context);
        fmpz_mod_mpoly_push_term_fmpz_ui(image, lifted->coeffs + i, exponents, field->context);
    }
    fmpz_mod_mpoly_combine_like_terms(image, field->context);
    fmpz_mpoly_clear(lifted, ring->context);
}

static Value export_image(const fmpz_mod_mpoly_t image, Field *field) {
    Ring *ring = &field->ring;
    fmpz_mpoly_t lifted;
    ulong exponents[ring->count];
    fmpz_mpoly_init(lifted, ring->context);
    for (slong i = 0; i < image->length; i++) {
        fmpz_mod_mpoly_get_term_exp_ui(exponents, image, i, field->context);
        fmpz_mpoly_push_term_fmpz_ui(lifted, image->coeffs + i, exponents, ring->context);
    }
    return export_polynomial(lifted, ring);
}

/* Sets `result` from `a` and `b`, and says whether it could. */
typedef int Operation(fmpz_mod_mpoly_struct *result, const fmpz_mod_mpoly_struct *a,
                      const fmpz_mod_mpoly_struct *b, const fmpz_mod_mpoly_ctx_struct *context);

static Value combine(Operation *operation, Value variables, Value a, Value b, Value prime) {
    Field field;
    fmpz_mod_mpoly_t left, right, result;
    open_field(&field, variables, prime);
    import_image(left, a, &field);
    import_image(right, b, &field);
    fmpz_mod_mpoly_init(result, field.context);
    Value value =
        operation(result, left, right, field.context) ? export_image(result, &field) : nil;
    fmpz_mod_mpoly_clear(left, field.context);
    fmpz_mod_mpoly_clear(right, field.context);
    fmpz_mod_mpoly_clear(result, field.context);
    close_field(&field);
    return value;
}

static int divide(fmpz_mod_mpoly_t result, const fmpz_mod_mpoly_t a, const fmpz_mod_mpoly_t b,
                  const fmpz_mod_mpoly_ctx_t context) {
    if (b->length == 0) fail("Division by zero");
    return fmpz_mod_mpoly_divides(result, a, b, context);
}

static int eliminate(fmpz_mod_mpoly_t result, const fmpz_mod_mpoly_t a, const fmpz_mod_mpoly_t b,
                     const fmpz_mod_mpoly_ctx_t context) {
    if (!fmpz_mod_mpoly_resultant(result, a, b, 0, context)) fail("The resultant is too large");
    return true;
}

static Value exact_quotient(Value variables, Value a, Value b, Value prime) {
    return combine(divide, variables, a, b, prime);
}

static Value gcd(Value variables, Value a, Value b, Value prime) {
    return combine(fmpz_mod_mpoly_gcd, variables, a, b, prime);
}

static Value resultant(Value variables, Value a, Value b, Value prime) {
    return combine(eliminate, variables, a, b, prime);
}

static Value factors(Value variables, Value polynomial, Value prime) {
    Field field;
    fmpz_mod_mpoly_t whole;
    fmpz_mod_mpoly_factor_t found;
    open_field(&field, variables, prime);
    import_image(whole, polynomial, &field);
    fmpz_mod_mpoly_factor_init(found, field.context);
    if (!fmpz_mod_mpoly_factor(found, whole, field.context))
        fail("The polynomial is too large to factor");
    Value list = nil;
    for (slong i = 0; i < found->num; i++)
        list = cons(cons(export_image(found->poly + i, &field), from_fmpz(found->exp + i)), list);
    list = cons(from_fmpz(found->constant), list);
    fmpz_mod_mpoly_factor_clear(found, field.context);
    fmpz_mod_mpoly_clear(whole, field.context);
    close_field(&field);
    return list;
}

const Primitive modular_primitives[] = {
    PRIMITIVE("flint-modular-quotient(variables, f, g, prime)", exact_quotient,
              "F/G modulo PRIME, or nil if it is not exact."),
    PRIMITIVE("flint-modular-gcd(variables, f, g, prime)", gcd,
              "The monic gcd modulo PRIME; nil if it is too large."),
    PRIMITIVE("flint-modular-resultant(variables, f, g, prime)", resultant,
              "The resultant in the first variable, modulo PRIME."),
    PRIMITIVE("flint-modular-factors(variables, f, prime)", factors,
              "As flint-factors, modulo PRIME."),
    {0},
};
