/*
 * The key under which compiled code is cached: a hash of everything that its C depends on.
 *
 * Uninterned symbols count by the order in which they first appear, so that reading the same
 * source again gives the same key. They, and the other constants that cannot be made again from
 * a name, are collected for the compiled code to use.
 */
#include "lisp.h"

typedef struct {
    Bits hash;
    Value numbers; /* each collected value -> its number */
    Value collected, *end;
    long count, size;
} Digest;

static void add_word(Digest *digest, Bits word) {
    Bits mixed = (digest->hash ^ word) * 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93;
    digest->hash = mixed ^ mixed >> 29;
}

static void collect(Digest *digest, Value v) {
    Value number = table_get(v, digest->numbers);
    if (!number) {
        number = table_put(v, digest->numbers, SMALL(digest->count++));
        digest->end = add_last(digest->end, v);
    }
    add_word(digest, number);
}

static void add_symbol(Digest *digest, Value v) {
    const Symbol *symbol = symbol_of(v);
    const Function *function = symbol->function ? function_of(symbol->function) : NULL;
    if (symbol->interned)
        add_word(digest, hash_bytes(name_of(v)->bytes, name_of(v)->length));
    else
        collect(digest, v);
    bool primitive = function && function->entry && !function->module;
    add_word(digest, (primitive ? 2 * (function->index + 1) : 0) + (symbol->scope != UNDECLARED));
}

static void add_constant(Digest *digest, Value v) {
    if (is_symbol(v)) return add_symbol(digest, v);
    if (is_small(v)) add_word(digest, v);
    if (is_small(v) && small_value(v) == (int)small_value(v)) return;
    collect(digest, v);
    add_word(digest, hash_tree(v));
}

static void add_code(Digest *digest, Value code) {
    check_stack();
    digest->size++;
    if (eqcar(code, known.quote) && is_pair(cdr(code)) && !cdr(cdr(code))) {
        add_word(digest, MARKER_TAG);
        return add_constant(digest, car(cdr(code)));
    }
    if (!is_pair(code)) return add_constant(digest, code);
    add_word(digest, PAIR_TAG);
    for (; is_pair(code); code = cdr(code)) add_code(digest, car(code));
    add_word(digest, OBJECT_TAG);
}

static Value code_digest(Value code) {
    Digest digest = {.hash = build_fingerprint(), .numbers = make_table(false)};
    digest.end = &digest.collected;
    add_code(&digest, code);
    return list3(SMALL(digest.hash >> 2), SMALL(digest.size), digest.collected);
}

const Primitive digest_primitives[] = {
    PRIMITIVE("code-digest(code)", code_digest,
              "For expanded CODE: a key that also depends on the build, its number of forms, and "
              "the list of its constants other than interned names and short integers."),
    {0},
};
