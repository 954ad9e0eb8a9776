/*
 * The conversions that polynomials.h describes.
 */
#include "polynomials.h"

enum { SHARED_DEGREES = 64 };

void to_fmpz(fmpz_t result, Value integer) {
    if (is_small(integer)) return fmpz_set_si(result, small_value(integer));
    VIEW(n, integer);
    fmpz_set_mpz(result, n);
}

Value from_fmpz(const fmpz_t n) {
    return COEFF_IS_MPZ(*n) ? from_mpz(COEFF_TO_PTR(*n)) : make_integer(*n);
}

void open_ring(Ring *ring, Value variables) {
    ring->count = (int)list_length(variables);
    if (ring->count == 0) wrong_type(variables, "a list of variables");
    ring->variables = allocate(ring->count * sizeof(Value));
    ring->exponents = allocate(ring->count * sizeof(ulong));
    ring->powers = allocate((size_t)ring->count * SHARED_DEGREES * sizeof(Value));
    for (int i = 0; i < ring->count; i++, variables = cdr(variables))
        ring->variables[i] = car(variables);
    fmpz_mpoly_ctx_init(ring->context, ring->count, ORD_LEX);
}

void close_ring(Ring *ring) { fmpz_mpoly_ctx_clear(ring->context); }

static void push_constant(fmpz_mpoly_t result, Value integer, const Ring *ring) {
    if (integer == SMALL(0)) wrong_type(integer, "a coefficient");
    fmpz_mpoly_push_term_ui_ui(result, 1, ring->exponents, ring->context);
    to_fmpz(result->coeffs + result->length - 1, integer);
}

/* Appends the terms of `polynomial`, which has no variable before number `first`. */
static void push_terms(fmpz_mpoly_t result, Value polynomial, int first, Ring *ring) {
    for (long above = MAX_SMALL; is_pair(polynomial); polynomial = cdr(polynomial)) {
        Value power = car(car(polynomial));
        for (; first < ring->count && ring->variables[first] != car(power); first++)
            above = MAX_SMALL;
        long degree = small_argument(cdr(power));
        if (first == ring->count || degree < 1 || degree >= above)
            fail("A standard form is not in the current kernel order");
        above = degree;
        ring->exponents[first] = degree;
        push_terms(result, cdr(car(polynomial)), first + 1, ring);
        ring->exponents[first] = 0;
    }
    if (polynomial) push_constant(result, polynomial, ring);
}

void import_polynomial(fmpz_mpoly_t result, Value polynomial, Ring *ring) {
    fmpz_mpoly_init(result, ring->context);
    push_terms(result, polynomial, 0, ring);
}

static Value power_of(int variable, Ring *ring) {
    long degree = (long)ring->exponents[variable];
    if (degree >= SHARED_DEGREES) return cons(ring->variables[variable], make_integer(degree));
    Value *shared = &ring->powers[(long)variable * SHARED_DEGREES + degree];
    if (!*shared) *shared = cons(ring->variables[variable], SMALL(degree));
    return *shared;
}

/*
 * `ends[i]` is where the polynomial in variables from i on continues, under the powers of the
 * earlier ones that the last term had. A term starts at the first variable in which it differs.
 */
static Value build_terms(const fmpz_mpoly_t polynomial, Ring *ring) {
    Value result = nil;
    Value *ends[ring->count + 1];
    ulong previous[ring->count];
    ends[0] = &result;
    for (slong term = 0; term < polynomial->length; term++) {
        fmpz_mpoly_get_term_exp_ui(ring->exponents, polynomial, term, ring->context);
        int i = 0;
        while (term > 0 && i < ring->count - 1 && ring->exponents[i] == previous[i]) i++;
        for (; i < ring->count; i++) {
            previous[i] = ring->exponents[i];
            ends[i + 1] = ends[i];
            if (previous[i] == 0) continue;
            Value entry = cons(power_of(i, ring), nil);
            ends[i] = add_last(ends[i], entry);
            ends[i + 1] = &PAIR(entry)->cdr;
        }
        *ends[ring->count] = from_fmpz(polynomial->coeffs + term);
    }
    return result;
}

Value export_polynomial(fmpz_mpoly_t polynomial, Ring *ring) {
    if (!fmpz_mpoly_degrees_fit_si(polynomial, ring->context)) fail("A degree is too large");
    Value result = build_terms(polynomial, ring);
    for (int i = 0; i < ring->count; i++) ring->exponents[i] = 0;
    fmpz_mpoly_clear(polynomial, ring->context);
    return result;
}
