/*
 * Enclosures of complex numbers, through Arb.
 *
 * A tree is an integer, a machine float, a pair (m . e) for m*2^e, a bound variable, or a call of
 * a function in ball_functions.c. An enclosure is (real part . imaginary part). Each part is
 * ((m . e) . r): within 2^r of m*2^e, or exactly that if r is nil.
 */
#include "balls.h"

static void set_dyadic(acb_t result, Value mantissa, Value exponent) {
    fmpz_t m = {0}, e = {0};
    to_fmpz(m, mantissa);
    to_fmpz(e, exponent);
    acb_set_fmpz(result, m);
    acb_mul_2exp_fmpz(result, result, e);
    fmpz_clear(m);
    fmpz_clear(e);
}

static Value bound_tree(Value variable, Value bindings) {
    for (; bindings; bindings = cdr(bindings))
        if (car(car(bindings)) == variable) return cdr(car(bindings));
    wrong_type(variable, "a bound variable");
}

static void evaluate(acb_t result, Value tree, Value bindings, slong bits);

static void evaluate_call(acb_t result, Value call, Value bindings, slong bits) {
    const char *name = string_of(symbol_argument(car(call))->name)->bytes;
    slong count = list_length(cdr(call));
    acb_ptr arguments = _acb_vec_init(count + 1);
    Value rest = cdr(call);
    for (slong i = 0; i < count; i++, rest = cdr(rest))
        evaluate(arguments + i, car(rest), bindings, bits);
    bool known_function = apply_ball_function(result, name, arguments, count, bits);
    _acb_vec_clear(arguments, count + 1);
    if (!known_function) wrong_type(call, "a call that Arb can evaluate");
}

static void evaluate(acb_t result, Value tree, Value bindings, slong bits) {
    check_stack();
    if (is_integer(tree))
        set_dyadic(result, tree, SMALL(0));
    else if (has_type(tree, FLOAT))
        acb_set_d(result, float_value(tree));
    else if (!is_pair(tree))
        evaluate(result, bound_tree(tree, bindings), nil, bits);
    else if (is_integer(car(tree)))
        set_dyadic(result, car(tree), cdr(tree));
    else
        evaluate_call(result, tree, bindings, bits);
}

static Value export_part(const arb_t x) {
    fmpz_t m = {0}, e = {0};
    arf_get_fmpz_2exp(m, e, arb_midref(x));
    Value middle = cons(from_fmpz(m), from_fmpz(e));
    fmpz_clear(m);
    fmpz_clear(e);
    return cons(middle, arb_is_exact(x) ? nil : from_fmpz(MAG_EXPREF(arb_radref(x))));
}

static Value export_enclosure(const acb_t z) {
    return acb_is_finite(z) ? cons(export_part(acb_realref(z)), export_part(acb_imagref(z))) : nil;
}

static slong precision_argument(Value bits) {
    if (small_argument(bits) < 2) wrong_type(bits, "a number of bits");
    check_size(8.0 * (double)small_value(bits));
    return small_value(bits);
}

static Value enclosure(Value tree, Value bindings, Value bits) {
    acb_t z;
    acb_init(z);
    evaluate(z, tree, bindings, precision_argument(bits));
    Value value = export_enclosure(z);
    acb_clear(z);
    return value;
}

static void import_coefficients(fmpz_poly_t polynomial, Value terms) {
    fmpz_t coefficient = {0};
    fmpz_poly_init(polynomial);
    for (; terms; terms = cdr(terms)) {
        long degree = small_argument(car(car(terms)));
        if (degree < 0) wrong_type(car(car(terms)), "a degree");
        check_size(1000.0 * (double)degree);
        to_fmpz(coefficient, cdr(car(terms)));
        fmpz_poly_set_coeff_fmpz(polynomial, degree, coefficient);
    }
    fmpz_clear(coefficient);
}

static Value roots(Value terms, Value bits) {
    fmpz_poly_t polynomial;
    import_coefficients(polynomial, terms);
    slong count = fmpz_poly_degree(polynomial);
    if (count < 1 || !fmpz_poly_is_squarefree(polynomial))
        wrong_type(terms, "a square-free polynomial");
    acb_ptr found = _acb_vec_init(count);
    arb_fmpz_poly_complex_roots(found, polynomial, 0, precision_argument(bits));
    Value list = nil;
    for (slong i = count - 1; i >= 0; i--) list = cons(export_enclosure(found + i), list);
    _acb_vec_clear(found, count);
    fmpz_poly_clear(polynomial);
    return list;
}

const Primitive ball_primitives[] = {
    PRIMITIVE("arb-enclosure(tree, bindings, bits)", enclosure,
              "An enclosure of TREE, computed with BITS; nil if no finite one is found."),
    PRIMITIVE("arb-roots(terms, bits)", roots,
              "Enclosures of the roots of a square-free polynomial, ((degree . integer) ...)."),
    {0},
};
