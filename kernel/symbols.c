/*
 * Symbols, the table that interns them, and their values.
 *
 * The table is open-addressed and at most half full. A free slot holds a null pointer.
 */
#include <string.h>

#include "lisp.h"

enum { INITIAL_SLOTS = 1 << 14, ASCII = 128 };

Symbol nil_symbol;
struct Known known;

static Symbol **slots;
static size_t capacity, population;
static Value characters[ASCII];

static Value value_of(Symbol *symbol) { return symbol == &nil_symbol ? nil : (Value)symbol; }

static Symbol *name_symbol(Symbol *symbol, Value name) {
    const String *text = string_of(name);
    symbol->name = name;
    symbol->value = UNBOUND;
    symbol->hash = (unsigned)hash_bytes(text->bytes, text->length);
    symbol->bit = (Bits)1 << (symbol->hash >> 26);
    for (size_t i = 0; i < sizeof(Bits); i++)
        symbol->prefix = symbol->prefix << 8 | (i < text->length ? (uint8_t)text->bytes[i] : 0);
    return symbol;
}

Value make_symbol(Value name) { return (Value)name_symbol(allocate(sizeof(Symbol)), name); }

/* The slot that holds the name, or the free one where it belongs. */
static Symbol **find_slot(const char *bytes, size_t length, unsigned hash) {
    for (size_t i = hash;; i++) {
        Symbol **slot = &slots[i & (capacity - 1)];
        if (!*slot) return slot;
        if ((*slot)->hash != hash) continue;
        const String *name = string_of((*slot)->name);
        if (name->length == length && memcmp(name->bytes, bytes, length) == 0) return slot;
    }
}

static Symbol **slot_for(const Symbol *symbol) {
    const String *name = string_of(symbol->name);
    return find_slot(name->bytes, name->length, symbol->hash);
}

/* Moves the symbols that are still interned into a new table. */
static void rebuild(size_t new_capacity) {
    Symbol **old = slots;
    size_t old_capacity = capacity;
    slots = allocate(new_capacity * sizeof(Symbol *));
    capacity = new_capacity;
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i] && old[i]->interned) *slot_for(old[i]) = old[i];
}

static Value enter(Symbol *symbol) {
    if (2 * population >= capacity) rebuild(2 * capacity);
    symbol->interned = true;
    *slot_for(symbol) = symbol;
    population++;
    return value_of(symbol);
}

Value intern_bytes(const char *bytes, size_t length) {
    Symbol *found = *find_slot(bytes, length, (unsigned)hash_bytes(bytes, length));
    return found ? value_of(found) : enter(symbol_of(make_symbol(make_string(bytes, length))));
}

Value intern(const char *name) { return intern_bytes(name, strlen(name)); }

/* The symbol whose name is one character. */
Value character(int code) {
    if (code < ASCII && characters[code]) return characters[code];
    char bytes[4];
    Value symbol = intern_bytes(bytes, encode_character(code, bytes));
    if (code < ASCII) characters[code] = symbol;
    return symbol;
}

Value all_symbols(void) {
    Value list = nil;
    for (size_t i = 0; i < capacity; i++)
        if (slots[i]) list = cons(value_of(slots[i]), list);
    return list;
}

static void define_variable(Value symbol, Scope scope, Value value) {
    symbol_of(symbol)->scope = scope;
    symbol_of(symbol)->value = value;
}

void start_symbols(void) {
    rebuild(INITIAL_SLOTS);
    enter(name_symbol(&nil_symbol, c_string("nil")));
    machine.truth = intern("t");
#define INTERN_KNOWN(field, name) known.field = intern(name);
    KNOWN_SYMBOLS(INTERN_KNOWN)
    define_variable(nil, CONSTANT, nil);
    define_variable(machine.truth, CONSTANT, machine.truth);
    define_variable(known.raise, FLUID, nil);
    define_variable(known.lower, FLUID, machine.truth);
    define_variable(known.emsg, FLUID, nil);
    define_variable(known.module_code, FLUID, nil);
    define_variable(intern("$eol$"), GLOBAL, character('\n'));
    define_variable(intern("$eof$"), GLOBAL, known.eof);
}

Symbol *symbol_argument(Value value) {
    if (!is_symbol(value)) wrong_type(value, "an identifier");
    return symbol_of(value);
}

void check_assignable(Value symbol) {
    if (symbol_argument(symbol)->scope == CONSTANT) fail("%p is a constant", symbol);
}

void unbound_variable(Value symbol) { fail("%p is a variable without a value", symbol); }

static Value intern_name(Value name) {
    const String *text = string_argument(name);
    if (!is_symbol(name)) return intern_bytes(text->bytes, text->length);
    Symbol *found = *slot_for(symbol_of(name));
    return found ? value_of(found) : enter(symbol_of(name));
}

static Value remob(Value name) {
    check_assignable(name);
    if (!symbol_of(name)->interned) return name;
    symbol_of(name)->interned = false;
    population--;
    memset(characters, 0, sizeof characters);
    rebuild(capacity);
    return name;
}

static Value gensym(void) {
    static long count;
    char name[24];
    return make_symbol(make_string(name, snprintf(name, sizeof name, "g%04ld", ++count)));
}

static Value uninterned(Value name) { return make_symbol(tag_object(string_argument(name))); }

static Value declare(Value names, Scope scope) {
    for (; names; names = cdr(names)) {
        check_assignable(car(names));
        Value value = VALUE(car(names));
        define_variable(car(names), scope, value == UNBOUND ? nil : value);
    }
    return nil;
}

static Value set(Value name, Value value) {
    check_assignable(name);
    return VALUE(name) = value;
}

static bool has_scope(Value v, Scope scope) { return is_symbol(v) && symbol_of(v)->scope == scope; }
static Value fluid(Value names) { return declare(names, FLUID); }
static Value global(Value names) { return declare(names, GLOBAL); }
static Value unfluid(Value names) { return declare(names, UNDECLARED); }
static Value fluidp(Value v) { return truth(has_scope(v, FLUID)); }
static Value globalp(Value v) { return truth(has_scope(v, GLOBAL)); }
static Value boundp(Value v) { return truth(is_symbol(v) && symbol_of(v)->value != UNBOUND); }
static Value idp(Value v) { return truth(is_symbol(v)); }
static Value internp(Value v) { return truth(is_symbol(v) && symbol_of(v)->interned); }

const Primitive symbol_primitives[] = {
    PRIMITIVE("idp(u)", idp, "True if U is an identifier."),
    PRIMITIVE("intern(name)", intern_name, "The identifier that the reader gives for NAME."),
    PRIMITIVE("internp(u)", internp, "True if U is an identifier that the reader can give."),
    PRIMITIVE("remob(id)", remob, "Makes the reader forget ID."),
    PRIMITIVE("gensym()", gensym, "A new identifier, different from all others."),
    PRIMITIVE("uninterned(name)", uninterned, "A new identifier that prints as NAME."),
    PRIMITIVE("oblist()", all_symbols, "All interned identifiers."),
    PRIMITIVE("fluid(ids)", fluid, "Declares variables that are bound dynamically."),
    PRIMITIVE("global(ids)", global, "Declares variables that have one value everywhere."),
    PRIMITIVE("unfluid(ids)", unfluid, "Takes back a fluid declaration."),
    PRIMITIVE("fluidp(u)", fluidp, "True if U is declared fluid."),
    PRIMITIVE("globalp(u)", globalp, "True if U is declared global."),
    PRIMITIVE("boundp(u)", boundp, "True if U is a variable with a value."),
    PRIMITIVE("set(id, value)", set, "Gives the non-local variable ID a value."),
    {0},
};
