/*
 * What only integers have: divisors, bits, roots, primes and random numbers.
 */
#include <math.h>
#include <stdlib.h>

#include "lisp.h"

enum { PRIMALITY_ROUNDS = 30 };

static unsigned long word_gcd(unsigned long a, unsigned long b) {
    while (b) {
        unsigned long rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static Value gcdn(Value a, Value b) {
    if (!is_small(a & b)) return integer_operation(mpz_gcd, a, b);
    return make_integer((long)word_gcd(labs(small_value(a)), labs(small_value(b))));
}

static Value land(Value a, Value b) {
    return is_small(a & b) ? a & b : integer_operation(mpz_and, a, b);
}

static Value lor(Value a, Value b) {
    return is_small(a & b) ? a | b : integer_operation(mpz_ior, a, b);
}

static Value lxor(Value a, Value b) {
    return is_small(a & b) ? (a ^ b) | 1 : integer_operation(mpz_xor, a, b);
}

static void shift(mpz_ptr result, mpz_srcptr n, mpz_srcptr places) {
    if (mpz_sgn(places) < 0)
        mpz_fdiv_q_2exp(result, n, mpz_get_ui(places));
    else
        mpz_mul_2exp(result, n, mpz_get_ui(places));
}

static Value lshift(Value n, Value places) {
    check_size((double)small_argument(places) / 8);
    return integer_operation(shift, n, places);
}

static Value bit_length(Value integer) {
    VIEW(n, integer);
    return SMALL(mpz_sgn(n) ? mpz_sizeinbase(n, 2) : 0);
}

static Value evenp(Value integer) {
    VIEW(n, integer);
    return truth(mpz_even_p(n));
}

static void root(mpz_ptr result, mpz_srcptr n, mpz_srcptr degree) {
    mpz_root(result, n, mpz_get_ui(degree));
}

static Value integer_root(Value n, Value degree) {
    if (lessp(n, SMALL(0))) wrong_type(n, "a natural number");
    if (small_argument(degree) < 1) wrong_type(degree, "the degree of a root");
    return integer_operation(root, n, degree);
}

static Value factorial(Value count) {
    if (!is_integer(count) || lessp(count, SMALL(0))) wrong_type(count, "a natural number");
    check_size(to_double(count) * log2(to_double(count) + 1) / 8);
    mpz_t result;
    mpz_init(result);
    mpz_fac_ui(result, small_argument(count));
    return take_mpz(result);
}

static Value primep(Value integer) {
    VIEW(n, integer);
    return truth(mpz_probab_prime_p(n, PRIMALITY_ROUNDS));
}

static Value next_prime(Value integer) {
    VIEW(n, integer);
    mpz_t result;
    mpz_init(result);
    mpz_nextprime(result, n);
    return take_mpz(result);
}

static Value power_modulo(Value base, Value exponent, Value modulus) {
    VIEW(b, base);
    VIEW(e, exponent);
    VIEW(m, modulus);
    if (mpz_sgn(m) <= 0) wrong_type(modulus, "a modulus");
    if (mpz_sgn(e) < 0 && gcdn(base, modulus) != SMALL(1)) return nil;
    mpz_t result;
    mpz_init(result);
    mpz_powm(result, b, e, m);
    return take_mpz(result);
}

static __gmp_randstate_struct *generator(void) {
    static gmp_randstate_t state;
    static bool started;
    if (started) return state;
    keep_library_memory(true);
    gmp_randinit_default(state);
    keep_library_memory(false);
    started = true;
    return state;
}

static Value random_below(Value bound) {
    if (!lessp(SMALL(0), bound)) wrong_type(bound, "a positive bound");
    if (has_type(bound, FLOAT))
        return make_float(ldexp((double)gmp_urandomb_ui(generator(), 53), -53) *
                          float_value(bound));
    VIEW(n, bound);
    mpz_t result;
    mpz_init(result);
    mpz_urandomm(result, generator(), n);
    return take_mpz(result);
}

static Value new_seed(Value seed) {
    VIEW(n, seed);
    gmp_randseed(generator(), n);
    return nil;
}

const Primitive integer_primitives[] = {
    PRIMITIVE("gcdn(m, n)", gcdn, "The greatest common divisor of two integers; never negative."),
    PRIMITIVE("land(m, n)", land, "The bits that are in both M and N."),
    PRIMITIVE("lor(m, n)", lor, "The bits that are in M or N."),
    PRIMITIVE("lxor(m, n)", lxor, "The bits that are in just one of M and N."),
    PRIMITIVE("lshift(n, places)", lshift, "N shifted left, or right if PLACES is negative."),
    PRIMITIVE("integer-length(n)", bit_length, "The number of bits in the magnitude of N."),
    PRIMITIVE("evenp(n)", evenp, "True if the integer N is even."),
    PRIMITIVE("integer-root(n, degree)", integer_root, "The whole part of a root of N."),
    PRIMITIVE("factorial(n)", factorial, "The product of the integers from 1 to N."),
    PRIMITIVE("primep(n)", primep, "True if N or -N is prime, by the Baillie-PSW test."),
    PRIMITIVE("nextprime(n)", next_prime, "The least prime above N."),
    PRIMITIVE("power-modulo(base, n, modulus)", power_modulo,
              "BASE to the power N, modulo MODULUS; nil if a needed inverse does not exist."),
    PRIMITIVE("random(bound)", random_below, "A random number from 0 up to just below BOUND."),
    PRIMITIVE("random_new_seed(n)", new_seed, "Restarts the random numbers from the seed N."),
    {0},
};
