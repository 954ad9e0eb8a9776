/*
 * Polynomials between Lisp and FLINT.
 *
 * In Lisp a polynomial is nil, an integer, or (((variable . degree) . coefficient) . rest), with
 * falling degrees and its variables in the order of a given list. That is FLINT's lexicographic
 * order, so both conversions are one pass.
 */
#ifndef REDSTART_POLYNOMIALS_H
#define REDSTART_POLYNOMIALS_H

#include "lisp.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>

typedef struct {
    fmpz_mpoly_ctx_t context;
    int count;
    Value *variables;
    ulong *exponents; /* of the term being converted */
    Value *powers;    /* low powers that have been made, to be shared */
} Ring;

void to_fmpz(fmpz_t result, Value integer);
Value from_fmpz(const fmpz_t n);
void open_ring(Ring *ring, Value variables);
void close_ring(Ring *ring);

/* These two also initialise, and clear, the FLINT polynomial. */
void import_polynomial(fmpz_mpoly_t result, Value polynomial, Ring *ring);
Value export_polynomial(fmpz_mpoly_t polynomial, Ring *ring);

#endif
