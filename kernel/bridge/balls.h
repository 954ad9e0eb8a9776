/*
 * Arb, which is a library of its own beside FLINT 2 and a part of FLINT 3.
 */
#ifndef REDSTART_BALLS_H
#define REDSTART_BALLS_H

#include "polynomials.h"

#include <flint/fmpz_poly.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/acb_elliptic.h>
#include <flint/acb_hypgeom.h>
#include <flint/acb_modular.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_hypgeom.h>
#else
#include <acb.h>
#include <acb_elliptic.h>
#include <acb_hypgeom.h>
#include <acb_modular.h>
#include <arb_fmpz_poly.h>
#include <arb_hypgeom.h>
#endif

/* Sets `result` to the function `name` of `count` arguments; false if there is no such function. */
bool apply_ball_function(acb_t result, const char *name, acb_srcptr x, slong count, slong bits);

#endif
