/*
 * Arb's functions by name, with its conventions: principal branches, and elliptic integrals of the
 * parameter m. Most need no more than a row in the table.
 */
#include <string.h>

#include "balls.h"

typedef void Constant(acb_ptr, slong);
typedef void Unary(acb_ptr, acb_srcptr, slong);
typedef void Binary(acb_ptr, acb_srcptr, acb_srcptr, slong);
typedef void Ternary(acb_ptr, acb_srcptr, acb_srcptr, acb_srcptr, slong);
typedef void General(acb_ptr, acb_srcptr, slong, slong);

static void sum(acb_t y, acb_srcptr x, slong count, slong bits) {
    acb_zero(y);
    for (slong i = 0; i < count; i++) acb_add(y, y, x + i, bits);
}

static void product(acb_t y, acb_srcptr x, slong count, slong bits) {
    acb_one(y);
    for (slong i = 0; i < count; i++) acb_mul(y, y, x + i, bits);
}

static slong whole(const acb_t x) {
    if (!acb_is_int(x) || arf_cmpabs_2exp_si(arb_midref(acb_realref(x)), 60) > 0)
        fail("An index of a function is not a small integer");
    return arf_get_si(arb_midref(acb_realref(x)), ARF_RND_NEAR);
}

/* The arguments are z, the number of upper parameters, those, and the lower ones. */
static void series(acb_t y, acb_srcptr x, slong count, bool regularized, slong bits) {
    slong upper = count < 2 ? -1 : whole(x + 1);
    if (upper < 0 || upper > count - 2) return acb_indeterminate(y);
    acb_hypgeom_pfq(y, x + 2, upper, x + 2 + upper, count - 2 - upper, x, regularized, bits);
}

static void lambert(acb_t y, const acb_t z, const acb_t branch, slong bits) {
    fmpz_t k;
    if (!acb_is_int(branch)) return acb_indeterminate(y);
    fmpz_init_set_si(k, whole(branch));
    acb_lambertw(y, z, k, 0, bits);
    fmpz_clear(k);
}

static void theta(acb_t y, const acb_t index, const acb_t z, const acb_t tau, slong bits) {
    slong n = (whole(index) - 1) & 3;
    acb_ptr all = _acb_vec_init(4);
    acb_modular_theta(all, all + 1, all + 2, all + 3, z, tau, bits);
    acb_swap(y, all + n);
    _acb_vec_clear(all, 4);
}

/* Node number `k` of the Gauss-Legendre rule with `n` nodes, plus i times its weight. */
static void gauss_node(acb_t y, const acb_t n, const acb_t k, slong bits) {
    if (whole(k) < 0 || whole(k) >= whole(n)) return acb_indeterminate(y);
    arb_hypgeom_legendre_p_ui_root(acb_realref(y), acb_imagref(y), whole(n), whole(k), bits);
}

static void power(acb_t y, const acb_t base, const acb_t exponent, slong bits) {
    if (acb_is_zero(base) && arb_is_positive(acb_realref(exponent)))
        acb_zero(y);
    else
        acb_pow(y, base, exponent, bits);
}

/* The real root of a real number. */
static void cube_root(acb_t y, const acb_t x, slong bits) {
    bool negative = acb_is_real(x) && arb_is_negative(acb_realref(x));
    acb_mul_si(y, x, negative ? -1 : 1, bits);
    acb_root_ui(y, y, 3, bits);
    if (negative) acb_neg(y, y);
}

static void angle(acb_t y, const acb_t rise, const acb_t run, slong bits) {
    if (acb_is_real(rise) && acb_is_real(run))
        return arb_atan2(acb_realref(y), acb_realref(rise), acb_realref(run), bits);
    acb_t radius;
    acb_init(radius);
    acb_sqr(radius, rise, bits);
    acb_addmul(radius, run, run, bits);
    acb_sqrt(radius, radius, bits);
    acb_mul_onei(y, rise);
    acb_add(y, y, run, bits);
    acb_div(y, y, radius, bits);
    acb_log(y, y, bits);
    acb_div_onei(y, y);
    acb_clear(radius);
}

/* These adapt a call to the table. The result starts as zero, so a real one sets only `re`. */
// clang-format off
#define re acb_realref(y)
#define ADAPT(name, call) \
    static void name(acb_t y, acb_srcptr x, slong count, slong bits) { \
        (void)x, (void)count, (void)bits; \
        call; \
    }
#define ON_REALS(condition, call) ((condition) ? (call) : acb_indeterminate(y))
ADAPT(unit, acb_onei(y))
ADAPT(euler, arb_const_euler(re, bits))
ADAPT(catalan, arb_const_catalan(re, bits))
ADAPT(khinchin, arb_const_khinchin(re, bits))
ADAPT(negative, acb_neg(y, x))
ADAPT(modulus, acb_abs(re, x, bits))
ADAPT(phase, acb_arg(re, x, bits))
ADAPT(conjugate, acb_conj(y, x))
ADAPT(real_part, arb_set(re, acb_realref(x)))
ADAPT(imaginary_part, arb_set(re, acb_imagref(x)))
ADAPT(round_down, ON_REALS(acb_is_real(x), arb_floor(re, acb_realref(x), bits)))
ADAPT(greater, ON_REALS(acb_is_real(x) && acb_is_real(x + 1),
                        arb_max(re, acb_realref(x), acb_realref(x + 1), bits)))
ADAPT(airy_ai, acb_hypgeom_airy(y, NULL, NULL, NULL, x, bits))
ADAPT(airy_ai_slope, acb_hypgeom_airy(NULL, y, NULL, NULL, x, bits))
ADAPT(airy_bi, acb_hypgeom_airy(NULL, NULL, y, NULL, x, bits))
ADAPT(airy_bi_slope, acb_hypgeom_airy(NULL, NULL, NULL, y, x, bits))
ADAPT(fresnel_s, acb_hypgeom_fresnel(y, NULL, x, 1, bits))
ADAPT(fresnel_c, acb_hypgeom_fresnel(NULL, y, x, 1, bits))
ADAPT(log_integral, acb_hypgeom_li(y, x, 0, bits))
ADAPT(upper_gamma, acb_hypgeom_gamma_upper(y, x, x + 1, 0, bits))
ADAPT(lower_gamma_ratio, acb_hypgeom_gamma_lower(y, x, x + 1, 1, bits))
ADAPT(beta_ratio, acb_hypgeom_beta_lower(y, x, x + 1, x + 2, 1, bits))
ADAPT(plain_series, series(y, x, count, false, bits))
ADAPT(regular_series, series(y, x, count, true, bits))
ADAPT(kummer_m, acb_hypgeom_m(y, x, x + 1, x + 2, 0, bits))
ADAPT(legendre_p, acb_hypgeom_legendre_p(y, x, x + 1, x + 2, 0, bits))
ADAPT(legendre_q, acb_hypgeom_legendre_q(y, x, x + 1, x + 2, 0, bits))
ADAPT(jacobi_p, acb_hypgeom_jacobi_p(y, x, x + 1, x + 2, x + 3, bits))
ADAPT(incomplete_f, acb_elliptic_f(y, x, x + 1, 0, bits))
ADAPT(incomplete_e, acb_elliptic_e_inc(y, x, x + 1, 0, bits))
ADAPT(incomplete_pi, acb_elliptic_pi_inc(y, x, x + 1, x + 2, 0, bits))

typedef struct {
    const char *name;
    int arity;
    Constant *constant;
    Unary *unary;
    Binary *binary;
    Ternary *ternary;
    General *general;
} Row;

#define UNARY(name, f) {name, 1, .unary = (f)}
#define BINARY(name, f) {name, 2, .binary = (f)}
#define TERNARY(name, f) {name, 3, .ternary = (f)}
#define GENERAL(name, arity, f) {name, arity, .general = (f)}

static const Row rows[] = {
    GENERAL("plus", ANY_ARITY, sum), GENERAL("times", ANY_ARITY, product),
    GENERAL("minus", 1, negative), BINARY("difference", acb_sub), BINARY("quotient", acb_div),
    BINARY("expt", power), UNARY("sqrt", acb_sqrt), UNARY("exp", acb_exp), UNARY("log", acb_log),
    GENERAL("i", 0, unit), {"pi", 0, .constant = acb_const_pi}, GENERAL("euler_gamma", 0, euler),
    GENERAL("catalan", 0, catalan), GENERAL("khinchin", 0, khinchin),

    UNARY("sin", acb_sin), UNARY("cos", acb_cos), UNARY("tan", acb_tan), UNARY("cot", acb_cot),
    UNARY("sinh", acb_sinh), UNARY("cosh", acb_cosh), UNARY("tanh", acb_tanh),
    UNARY("asin", acb_asin), UNARY("acos", acb_acos), UNARY("atan", acb_atan),
    UNARY("asinh", acb_asinh), UNARY("acosh", acb_acosh), UNARY("atanh", acb_atanh),
    BINARY("atan2", angle), GENERAL("abs", 1, modulus), GENERAL("arg", 1, phase),
    UNARY("sign", acb_sgn), GENERAL("conj", 1, conjugate), GENERAL("repart", 1, real_part),
    GENERAL("impart", 1, imaginary_part), GENERAL("floor", 1, round_down),
    GENERAL("max", 2, greater), UNARY("cbrt", cube_root),

    UNARY("gamma", acb_gamma), UNARY("rgamma", acb_rgamma), UNARY("lgamma", acb_lgamma),
    UNARY("psi", acb_digamma), BINARY("polygamma", acb_polygamma), BINARY("rising", acb_rising),
    GENERAL("upper_gamma", 2, upper_gamma), GENERAL("igamma", 2, lower_gamma_ratio),
    GENERAL("ibeta", 3, beta_ratio), UNARY("zeta", acb_zeta), BINARY("hurwitz", acb_hurwitz_zeta),
    BINARY("polylog", acb_polylog), BINARY("lambert_w", lambert),

    UNARY("erf", acb_hypgeom_erf), UNARY("erfc", acb_hypgeom_erfc), UNARY("erfi", acb_hypgeom_erfi),
    UNARY("ei", acb_hypgeom_ei), UNARY("si", acb_hypgeom_si), UNARY("ci", acb_hypgeom_ci),
    UNARY("shi", acb_hypgeom_shi), UNARY("chi", acb_hypgeom_chi), GENERAL("li", 1, log_integral),
    BINARY("expint", acb_hypgeom_expint), GENERAL("fresnel_s", 1, fresnel_s),
    GENERAL("fresnel_c", 1, fresnel_c),

    BINARY("besselj", acb_hypgeom_bessel_j), BINARY("bessely", acb_hypgeom_bessel_y),
    BINARY("besseli", acb_hypgeom_bessel_i), BINARY("besselk", acb_hypgeom_bessel_k),
    GENERAL("airy_ai", 1, airy_ai), GENERAL("airy_aiprime", 1, airy_ai_slope),
    GENERAL("airy_bi", 1, airy_bi), GENERAL("airy_biprime", 1, airy_bi_slope),
    GENERAL("kummerm", 3, kummer_m), TERNARY("kummeru", acb_hypgeom_u),
    GENERAL("pfq", ANY_ARITY, plain_series), GENERAL("regular_pfq", ANY_ARITY, regular_series),

    GENERAL("legendrep", 3, legendre_p), GENERAL("legendreq", 3, legendre_q),
    GENERAL("jacobip", 4, jacobi_p), TERNARY("gegenbauerp", acb_hypgeom_gegenbauer_c),
    TERNARY("laguerrep", acb_hypgeom_laguerre_l), BINARY("hermitep", acb_hypgeom_hermite_h),
    BINARY("chebyshevt", acb_hypgeom_chebyshev_t), BINARY("chebyshevu", acb_hypgeom_chebyshev_u),

    UNARY("complete_k", acb_elliptic_k), UNARY("complete_e", acb_elliptic_e),
    BINARY("complete_pi", acb_elliptic_pi), GENERAL("incomplete_f", 2, incomplete_f),
    GENERAL("incomplete_e", 2, incomplete_e), GENERAL("incomplete_pi", 3, incomplete_pi),
    TERNARY("theta", theta), BINARY("gauss_node", gauss_node),
};
// clang-format on

static void apply_row(acb_t y, const Row *row, acb_srcptr x, slong count, slong bits) {
    acb_zero(y);
    if (row->constant) row->constant(y, bits);
    if (row->unary) row->unary(y, x, bits);
    if (row->binary) row->binary(y, x, x + 1, bits);
    if (row->ternary) row->ternary(y, x, x + 1, x + 2, bits);
    if (row->general) row->general(y, x, count, bits);
}

bool apply_ball_function(acb_t result, const char *name, acb_srcptr x, slong count, slong bits) {
    for (const Row *row = rows; row < rows + COUNT(rows); row++) {
        if (*row->name != *name || strcmp(row->name, name) != 0) continue;
        if (row->arity != count && row->arity != ANY_ARITY) return false;
        apply_row(result, row, x, count, bits);
        return true;
    }
    return false;
}
