/*
 * FLINT's operations on matrices.
 *
 * A matrix is a list of rows of one length. Its entries are integers, with nil for zero, or
 * polynomials in one variable. A reduced echelon form is (denominator row ...), with only the rows
 * that are not zero.
 */
#include "polynomials.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

static slong width_of(Value rows) {
    slong width = list_length(car(rows));
    for (Value rest = rows; rest; rest = cdr(rest))
        if (list_length(car(rest)) != width) wrong_type(rows, "a matrix");
    return width;
}

static Value square(Value rows) {
    if (list_length(rows) != width_of(rows)) wrong_type(rows, "a square matrix");
    return rows;
}

static Value export_integer(const fmpz_t n) { return fmpz_is_zero(n) ? nil : from_fmpz(n); }

static void import_integers(fmpz_mat_t matrix, Value rows) {
    fmpz_mat_init(matrix, list_length(rows), width_of(rows));
    for (slong i = 0; rows; rows = cdr(rows), i++) {
        slong j = 0;
        for (Value row = car(rows); row; row = cdr(row), j++)
            if (car(row)) to_fmpz(fmpz_mat_entry(matrix, i, j), car(row));
    }
}

/* The first `count` rows of `matrix`, which is cleared. */
static Value export_integers(fmpz_mat_t matrix, slong count) {
    Value rows = nil;
    while (count-- > 0) {
        Value row = nil;
        for (slong j = matrix->c; j-- > 0;)
            row = cons(export_integer(fmpz_mat_entry(matrix, count, j)), row);
        rows = cons(row, rows);
    }
    fmpz_mat_clear(matrix);
    return rows;
}

static void reduce_modulo(nmod_mat_t residues, const fmpz_mat_t matrix, Value modulus) {
    long prime = small_argument(modulus);
    if (prime < 2 || !n_is_prime(prime)) wrong_type(modulus, "a prime");
    nmod_mat_init(residues, matrix->r, matrix->c, prime);
    fmpz_mat_get_nmod_mat(residues, matrix);
}

static Value matrix_product(Value a, Value b) {
    fmpz_mat_t left, right, result;
    if (width_of(a) != list_length(b)) wrong_type(b, "a matrix of the right size");
    import_integers(left, a);
    import_integers(right, b);
    fmpz_mat_init(result, left->r, right->c);
    fmpz_mat_mul(result, left, right);
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    return export_integers(result, result->r);
}

static Value determinant(Value rows, Value modulus) {
    fmpz_mat_t matrix;
    fmpz_t result;
    import_integers(matrix, square(rows));
    fmpz_init(result);
    if (modulus) {
        nmod_mat_t residues;
        reduce_modulo(residues, matrix, modulus);
        fmpz_set_ui(result, nmod_mat_det(residues));
        nmod_mat_clear(residues);
    } else {
        fmpz_mat_det(result, matrix);
    }
    Value value = export_integer(result);
    fmpz_clear(result);
    fmpz_mat_clear(matrix);
    return value;
}

static Value echelon(Value rows, Value modulus) {
    fmpz_mat_t matrix;
    fmpz_t denominator;
    slong rank;
    import_integers(matrix, rows);
    fmpz_init_set_ui(denominator, 1);
    if (modulus) {
        nmod_mat_t residues;
        reduce_modulo(residues, matrix, modulus);
        rank = nmod_mat_rref(residues);
        fmpz_mat_set_nmod_mat_unsigned(matrix, residues);
        nmod_mat_clear(residues);
    } else {
        rank = fmpz_mat_rref(matrix, denominator, matrix);
    }
    Value value = cons(from_fmpz(denominator), export_integers(matrix, rank));
    fmpz_clear(denominator);
    return value;
}

static void import_univariate(fmpz_poly_t result, Value polynomial) {
    fmpz_t coefficient;
    fmpz_init(coefficient);
    for (; polynomial; polynomial = is_pair(polynomial) ? cdr(polynomial) : nil) {
        long degree = is_pair(polynomial) ? small_argument(cdr(car(car(polynomial)))) : 0;
        if (degree < 0) wrong_type(polynomial, "a polynomial");
        to_fmpz(coefficient, is_pair(polynomial) ? cdr(car(polynomial)) : polynomial);
        fmpz_poly_set_coeff_fmpz(result, degree, coefficient);
    }
    fmpz_clear(coefficient);
}

static Value export_univariate(const fmpz_poly_t polynomial, Value variable) {
    Value result = polynomial->length ? export_integer(polynomial->coeffs) : nil;
    for (slong degree = 1; degree < polynomial->length; degree++) {
        Value coefficient = export_integer(polynomial->coeffs + degree);
        if (coefficient) result = cons(cons(cons(variable, SMALL(degree)), coefficient), result);
    }
    return result;
}

static void import_polynomials(fmpz_poly_mat_t matrix, Value rows) {
    fmpz_poly_mat_init(matrix, list_length(rows), width_of(rows));
    for (slong i = 0; rows; rows = cdr(rows), i++) {
        slong j = 0;
        for (Value row = car(rows); row; row = cdr(row), j++)
            import_univariate(fmpz_poly_mat_entry(matrix, i, j), car(row));
    }
}

static Value polynomial_determinant(Value rows, Value variable) {
    fmpz_poly_mat_t matrix;
    fmpz_poly_t result;
    import_polynomials(matrix, square(rows));
    fmpz_poly_init(result);
    fmpz_poly_mat_det(result, matrix);
    Value value = export_univariate(result, variable);
    fmpz_poly_clear(result);
    fmpz_poly_mat_clear(matrix);
    return value;
}

static Value polynomial_echelon(Value rows, Value variable) {
    fmpz_poly_mat_t matrix;
    fmpz_poly_t denominator;
    import_polynomials(matrix, rows);
    fmpz_poly_init(denominator);
    rows = nil;
    for (slong i = fmpz_poly_mat_rref(matrix, denominator, matrix); i-- > 0;) {
        Value row = nil;
        for (slong j = matrix->c; j-- > 0;)
            row = cons(export_univariate(fmpz_poly_mat_entry(matrix, i, j), variable), row);
        rows = cons(row, rows);
    }
    Value value = cons(export_univariate(denominator, variable), rows);
    fmpz_poly_clear(denominator);
    fmpz_poly_mat_clear(matrix);
    return value;
}

const Primitive matrix_primitives[] = {
    PRIMITIVE("flint-matrix-product(a, b)", matrix_product, "A*B, for matrices of integers."),
    PRIMITIVE("flint-determinant(rows, prime)", determinant,
              "The determinant of a matrix of integers, modulo a small PRIME unless that is nil."),
    PRIMITIVE("flint-echelon(rows, prime)", echelon,
              "The reduced echelon form of a matrix of integers, modulo PRIME unless that is nil."),
    PRIMITIVE("flint-polynomial-determinant(rows, variable)", polynomial_determinant,
              "The determinant of a matrix of polynomials in one VARIABLE."),
    PRIMITIVE("flint-polynomial-echelon(rows, variable)", polynomial_echelon,
              "The reduced echelon form of a matrix of polynomials in one VARIABLE."),
    {0},
};
