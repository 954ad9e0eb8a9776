/*
 * A total order on trees: pairs, then identifiers and strings by character code, then numbers from
 * the largest. Lists compare item by item, and a list goes before its own beginning.
 */
#include <string.h>

#include "lisp.h"

static int compare_texts(const String *a, const String *b) {
    int order = memcmp(a->bytes, b->bytes, a->length < b->length ? a->length : b->length);
    return order ? order : (a->length > b->length) - (a->length < b->length);
}

/* Different symbols with one name are told apart by where they are. */
static inline int compare_symbols(const Symbol *a, const Symbol *b) {
    if (a->prefix != b->prefix) return a->prefix < b->prefix ? -1 : 1;
    int order = compare_texts(string_of(a->name), string_of(b->name));
    return order ? order : (a > b) - (a < b);
}

typedef enum { PAIRS, SYMBOLS, STRINGS, OTHERS, NUMBERS, EMPTY } Class;

static Class class_of(Value v) {
    if (is_pair(v)) return PAIRS;
    if (is_symbol(v)) return v ? SYMBOLS : EMPTY;
    if (is_number(v)) return NUMBERS;
    return has_type(v, STRING) ? STRINGS : OTHERS;
}

static int compare_atoms(Value a, Value b) {
    if (is_small(a & b)) return a > b ? -1 : 1;
    Class class = class_of(a);
    if (class != class_of(b)) return class < class_of(b) ? -1 : 1;
    switch (class) {
    case SYMBOLS: return compare_symbols(symbol_of(a), symbol_of(b));
    case STRINGS: return compare_texts(string_of(a), string_of(b));
    case NUMBERS: return compare_numbers(b, a);
    default: return (a > b) - (a < b);
    }
}

static int compare_trees(Value a, Value b) {
    for (; a != b; a = cdr(a), b = cdr(b)) {
        if (!is_pair(a) || !is_pair(b)) return compare_atoms(a, b);
        check_stack();
        if (car(a) == car(b)) continue;
        int order = compare_trees(car(a), car(b));
        if (order) return order;
    }
    return 0;
}

static Value ordp(Value a, Value b) {
    if (a && b && is_symbol(a | b)) return truth(compare_symbols((Symbol *)a, (Symbol *)b) <= 0);
    return truth(compare_trees(a, b) <= 0);
}

static Value orderp(Value a, Value b) {
    return truth(compare_texts(string_argument(a), string_argument(b)) <= 0);
}

const Primitive order_primitives[] = {
    PRIMITIVE("ordp(u, v)", ordp,
              "True unless U goes after V: compound forms come first, then identifiers in "
              "alphabetical order, then numbers from the largest."),
    PRIMITIVE("orderp(u, v)", orderp, "True unless the name U is alphabetically after V."),
    {0},
};
