/*
 * Factors over the integers.
 *
 * Cyclotomic polynomials split into many factors modulo every prime, which makes their products
 * slow to factor. So they are first divided out of each square-free part in one variable.
 */
#include "polynomials.h"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

/* Below 10^8, no order is more than ORDER_RATIO times its totient. */
enum { LEAST_DEGREE = 24, ORDER_RATIO = 7 };

typedef struct {
    Ring ring;
    Value multiplicity; /* of the part being split */
    Value found;
} Factoring;

static void record(fmpz_mpoly_t factor, Factoring *state) {
    Value entry = cons(export_polynomial(factor, &state->ring), state->multiplicity);
    state->found = cons(entry, state->found);
}

/* A root of unity of exactly that order, modulo a prime that is 1 modulo the order. */
static ulong root_of_unity(ulong order, ulong prime) {
    n_factor_t divisors;
    n_factor_init(&divisors);
    n_factor(&divisors, order, 1);
    for (ulong base = 2;; base++) {
        ulong root = n_powmod2(base, (slong)((prime - 1) / order), prime);
        int i = 0;
        while (i < divisors.num && n_powmod2(root, (slong)(order / divisors.p[i]), prime) != 1) i++;
        if (i == divisors.num) return root;
    }
}

/* False if the cyclotomic polynomial of that order is sure not to divide `f`. */
static bool may_divide(ulong order, const fmpz_poly_t f) {
    ulong prime = (1000000 / order + 1) * order + 1;
    while (!n_is_prime(prime)) prime += order;
    return fmpz_poly_evaluate_mod(f, root_of_unity(order, prime), prime) == 0;
}

static void remove_cyclotomics(fmpz_poly_t f, slong variable, Factoring *state) {
    fmpz_poly_t cyclotomic, quotient;
    fmpz_mpoly_t factor;
    fmpz_poly_init(cyclotomic);
    fmpz_poly_init(quotient);
    for (slong order = 1; order <= ORDER_RATIO * fmpz_poly_degree(f); order++) {
        check_stack();
        if ((slong)n_euler_phi(order) > fmpz_poly_degree(f) || !may_divide(order, f)) continue;
        fmpz_poly_cyclotomic(cyclotomic, order);
        if (!fmpz_poly_divides(quotient, f, cyclotomic)) continue;
        fmpz_poly_swap(f, quotient);
        fmpz_mpoly_init(factor, state->ring.context);
        fmpz_mpoly_set_fmpz_poly(factor, cyclotomic, variable, state->ring.context);
        record(factor, state);
    }
    fmpz_poly_clear(cyclotomic);
    fmpz_poly_clear(quotient);
}

static void split_cyclotomics(fmpz_mpoly_t part, slong variable, Factoring *state) {
    const fmpz_mpoly_ctx_struct *context = state->ring.context;
    slong degree = fmpz_mpoly_degree_si(part, variable, context);
    if (degree < LEAST_DEGREE || !fmpz_mpoly_is_fmpz_poly(part, variable, context)) return;
    check_size(64.0 * (double)degree);
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_mpoly_get_fmpz_poly(f, part, variable, context);
    remove_cyclotomics(f, variable, state);
    fmpz_mpoly_set_fmpz_poly(part, f, variable, context);
    fmpz_poly_clear(f);
}

/* Records the factors of a primitive square-free `part`, whose leading coefficient is positive. */
static void split(fmpz_mpoly_t part, Factoring *state) {
    const fmpz_mpoly_ctx_struct *context = state->ring.context;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_t factor;
    for (slong i = 0; i < state->ring.count; i++) split_cyclotomics(part, i, state);
    fmpz_mpoly_factor_init(found, context);
    if (!fmpz_mpoly_factor(found, part, context)) fail("The polynomial is too large to factor");
    for (slong i = 0; i < found->num; i++) {
        fmpz_mpoly_init(factor, context);
        fmpz_mpoly_swap(factor, found->poly + i, context);
        record(factor, state);
    }
    fmpz_mpoly_factor_clear(found, context);
}

static Value factors(Value variables, Value polynomial) {
    Factoring state = {.found = nil};
    fmpz_mpoly_t whole;
    fmpz_mpoly_factor_t parts;
    open_ring(&state.ring, variables);
    import_polynomial(whole, polynomial, &state.ring);
    fmpz_mpoly_factor_init(parts, state.ring.context);
    if (!fmpz_mpoly_factor_squarefree(parts, whole, state.ring.context))
        fail("The polynomial is too large to factor");
    for (slong i = 0; i < parts->num; i++) {
        state.multiplicity = from_fmpz(parts->exp + i);
        split(parts->poly + i, &state);
    }
    Value list = cons(from_fmpz(parts->constant), state.found);
    fmpz_mpoly_factor_clear(parts, state.ring.context);
    fmpz_mpoly_clear(whole, state.ring.context);
    close_ring(&state.ring);
    return list;
}

const Primitive factor_primitives[] = {
    PRIMITIVE("flint-factors(variables, f)", factors,
              "The content of F, followed by its irreducible factors with their multiplicities."),
    {0},
};
