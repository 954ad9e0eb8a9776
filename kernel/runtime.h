/*
 * What compiled Lisp sees of the kernel. Generated C includes this and nothing else.
 *
 * A value is one word whose low bits give its kind:
 *
 *     ..1  a small integer, in the upper 63 bits
 *     000  a symbol; nil is the word 0, so C's truth is Lisp's
 *     010  a pair
 *     100  an object that starts with its type (lisp.h)
 *     110  a marker that programs never see
 */
#ifndef REDSTART_RUNTIME_H
#define REDSTART_RUNTIME_H

typedef __INTPTR_TYPE__ Value;
typedef __UINT64_TYPE__ Bits;
typedef void (*Entry)(void);

#define INLINE static inline __attribute__((always_inline, unused))
#define LIKELY(test) __builtin_expect(!!(test), 1)
#define UNLIKELY(test) __builtin_expect(!!(test), 0)

/* COMPACT code calls the larger operations instead of inlining them, and compiles faster. */
#ifdef COMPACT
#define OPERATION static __attribute__((noinline, unused))
#else
#define OPERATION INLINE
#endif

enum { SYMBOL_TAG = 0, PAIR_TAG = 2, OBJECT_TAG = 4, MARKER_TAG = 6, TAG_MASK = 7 };
enum { UNBOUND = MARKER_TAG };

/* Code takes up to MAX_DIRECT arguments as C arguments, and more as a count and an array. */
enum { MAX_DIRECT = 6, ANY_ARITY = -1 };

/* The number of self tail calls in a row that counts as endless recursion. */
enum { MAX_TAIL_CALLS = 200000000 };

#define nil ((Value)0)
#define SMALL(n) ((Value)(n)*2 + 1)

typedef struct Pair {
    Value car, cdr;
} Pair;

/* A module's way to call a named function. Defining the function updates `entry`. */
typedef struct Link {
    Entry entry;
    Value symbol;
    struct Link *next;
    int arity;
    _Bool system;
} Link;

typedef enum { UNDECLARED, FLUID, GLOBAL, CONSTANT } Scope;

typedef struct Symbol {
    Value value;
    Value plist;
    Bits indicators; /* the union of `bit` over the plist's indicators and flags */
    Bits bit;
    Bits prefix; /* the name's first bytes, as a number that sorts as they do */
    Value name;
    Value function;
    Value system_function; /* what the system's own code calls; see functions.c */
    Link *links;
    unsigned hash;
    unsigned char scope;
    _Bool interned;
} Symbol;

/* The saved value of a fluid. Bindings live on the C stack and form a chain. */
typedef struct Binding {
    Symbol *symbol;
    Value saved;
    struct Binding *outer;
} Binding;

typedef struct Code {
    Entry entry;
    int arity;
    const char *name; /* of the procedure, or of the one around a closure */
} Code;

/* A compiled file. `data` is the serial form of its constants, links and top-level forms. */
typedef struct Module {
    const char *name;
    Bits fingerprint; /* of its C source */
    const char *data;
    long data_size;
    Value *constants;
    int constant_count;
    Link *links;
    int link_count;
    const Code *code;
    int code_count;
    _Bool system;
} Module;

typedef struct Machine {
    char *volatile stack_limit; /* raised above the stack to ask for attention */
    Pair *free_pairs;
    Binding *bindings;
    Link *link;            /* the link being called through */
    const Value *captured; /* the boxes of the closure being entered */
    Value truth;
} Machine;

extern Machine machine;
extern Symbol nil_symbol;

_Noreturn void not_a_pair(Value value) __attribute__((cold));
_Noreturn void unbound_variable(Value symbol) __attribute__((cold));
_Noreturn void too_deep(void) __attribute__((cold));
void attend(void) __attribute__((cold));
Pair *more_pairs(void);
Value make_list(int count, const Value *items);
Value make_closure(const Module *module, int index, int count, const Value *boxes);
Value call(Value function, int count, const Value *arguments);
Value find_property(Symbol *symbol, Value indicator);
_Bool find_flag(Symbol *symbol, Value flag);
_Bool same_structure(Value a, Value b);
int compare_numbers(Value a, Value b);
Value generic_plus(Value a, Value b);
Value generic_difference(Value a, Value b);
Value generic_times(Value a, Value b);
Value generic_quotient(Value a, Value b);
Value generic_remainder(Value a, Value b);
_Bool is_boxed_number(Value value);
_Bool is_bignum(Value value);

INLINE _Bool is_small(Value v) { return v & 1; }
INLINE _Bool is_symbol(Value v) { return (v & TAG_MASK) == SYMBOL_TAG; }
INLINE _Bool is_pair(Value v) { return (((Bits)v - PAIR_TAG) & TAG_MASK) == 0; }
INLINE _Bool is_object(Value v) { return (v & TAG_MASK) == OBJECT_TAG; }
INLINE _Bool is_number(Value v) { return is_small(v) || (is_object(v) && is_boxed_number(v)); }
INLINE _Bool is_integer(Value v) { return is_small(v) || (is_object(v) && is_bignum(v)); }
INLINE Value truth(_Bool test) { return test ? machine.truth : nil; }
INLINE long small_value(Value v) { return v >> 1; }
INLINE Symbol *symbol_of(Value v) { return v ? (Symbol *)v : &nil_symbol; }

#define PAIR(v) ((Pair *)((v)-PAIR_TAG))
#define VALUE(symbol) (((Symbol *)(symbol))->value)

INLINE Pair *checked_pair(Value v) {
    if (UNLIKELY(!is_pair(v))) not_a_pair(v);
    return PAIR(v);
}

INLINE Value car(Value v) { return checked_pair(v)->car; }
INLINE Value cdr(Value v) { return checked_pair(v)->cdr; }
INLINE Value set_car(Value pair, Value v) { return checked_pair(pair)->car = v; }
INLINE Value set_cdr(Value pair, Value v) { return checked_pair(pair)->cdr = v; }
INLINE _Bool eqcar(Value v, Value head) { return is_pair(v) && PAIR(v)->car == head; }

OPERATION Value cons(Value head, Value tail) {
    Pair *pair = machine.free_pairs;
    if (UNLIKELY(!pair)) pair = more_pairs();
    machine.free_pairs = (Pair *)pair->car;
    pair->car = head;
    pair->cdr = tail;
    return (Value)pair + PAIR_TAG;
}

OPERATION _Bool equal(Value a, Value b) {
    return a == b || (!is_small(a) && !is_symbol(a) && same_structure(a, b));
}

INLINE _Bool may_have(Value name, Value indicator) {
    return is_symbol(name) &&
           (!is_symbol(indicator) || (symbol_of(name)->indicators & symbol_of(indicator)->bit));
}

OPERATION Value get(Value name, Value indicator) {
    return may_have(name, indicator) ? find_property(symbol_of(name), indicator) : nil;
}

OPERATION _Bool flagp(Value name, Value flag) {
    return may_have(name, flag) && find_flag(symbol_of(name), flag);
}

INLINE Value checked_value(Value symbol) {
    if (UNLIKELY(VALUE(symbol) == UNBOUND)) unbound_variable(symbol);
    return VALUE(symbol);
}

INLINE void bind_fluid(Binding *binding, Value symbol, Value value) {
    binding->symbol = (Symbol *)symbol;
    binding->saved = VALUE(symbol);
    binding->outer = machine.bindings;
    machine.bindings = binding;
    VALUE(symbol) = value;
}

INLINE void unbind_fluid(const Binding *binding) {
    binding->symbol->value = binding->saved;
    machine.bindings = binding->outer;
}

/* Calls and loops do this: it notices both a full stack and an interrupt. */
INLINE void check_stack(void) {
    if (UNLIKELY((char *)__builtin_frame_address(0) < machine.stack_limit)) attend();
}

OPERATION Value plus(Value a, Value b) {
    Value sum;
    if (LIKELY(is_small(a & b) && !__builtin_add_overflow(a, b - 1, &sum))) return sum;
    return generic_plus(a, b);
}

OPERATION Value difference(Value a, Value b) {
    Value result;
    if (LIKELY(is_small(a & b) && !__builtin_sub_overflow(a, b - 1, &result))) return result;
    return generic_difference(a, b);
}

OPERATION Value times(Value a, Value b) {
    Value product;
    if (LIKELY(is_small(a & b) && !__builtin_mul_overflow(a - 1, small_value(b), &product)))
        return product + 1;
    return generic_times(a, b);
}

OPERATION Value quotient(Value a, Value b) {
    if (LIKELY(is_small(a & b) && b > SMALL(0))) return SMALL(small_value(a) / small_value(b));
    return generic_quotient(a, b);
}

OPERATION Value remainder_of(Value a, Value b) {
    if (LIKELY(is_small(a & b) && b > SMALL(0))) return SMALL(small_value(a) % small_value(b));
    return generic_remainder(a, b);
}

OPERATION _Bool lessp(Value a, Value b) {
    return LIKELY(is_small(a & b)) ? a < b : compare_numbers(a, b) < 0;
}

typedef Value Direct0(void);
typedef Value Direct1(Value);
typedef Value Direct2(Value, Value);
typedef Value Direct3(Value, Value, Value);
typedef Value Direct4(Value, Value, Value, Value);
typedef Value Direct5(Value, Value, Value, Value, Value);
typedef Value Direct6(Value, Value, Value, Value, Value, Value);
typedef Value Spread(int count, const Value *arguments);

/* The code behind `through`, as a `Kind`. Its arguments must already be evaluated. */
#define LINKED(Kind, through) ((Kind *)(machine.link = &(through))->entry)

#endif
