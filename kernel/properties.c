/*
 * Property lists.
 *
 * A symbol holds its properties as (indicator . value) pairs and its flags as bare symbols, in one
 * list. Its `indicators` has the bit of each of them set, so most failing searches never start.
 * The outcomes of recent searches are kept, since the arithmetic operators have long lists.
 */
#include "lisp.h"

enum { SEARCH_BITS = 9 };

typedef struct {
    const Symbol *symbol;
    Value key, entry;
} Search;

static Search searches[2][1 << SEARCH_BITS]; /* for properties, and for flags */

static Value *find_entry(Symbol *symbol, Value key, bool is_flag) {
    Value *place = &symbol->plist;
    for (; is_pair(*place); place = &PAIR(*place)->cdr) {
        Value entry = PAIR(*place)->car;
        if (is_flag ? entry == key : eqcar(entry, key)) return place;
    }
    return NULL;
}

static Search *search_slot(const Symbol *symbol, Value key, bool is_flag) {
    Bits hash = ((Bits)symbol + 31 * (Bits)key) * 0x9E3779B97F4A7C15U;
    return &searches[is_flag][hash >> (64 - SEARCH_BITS)];
}

/* The entry for a property or a flag, or UNBOUND. */
static inline Value entry_of(Symbol *symbol, Value key, bool is_flag) {
    Search *search = search_slot(symbol, key, is_flag);
    if (search->symbol != symbol || search->key != key) {
        const Value *place = find_entry(symbol, key, is_flag);
        *search = (Search){symbol, key, place ? PAIR(*place)->car : UNBOUND};
    }
    return search->entry;
}

Value find_property(Symbol *symbol, Value indicator) {
    Value entry = entry_of(symbol, indicator, false);
    return entry == UNBOUND ? nil : PAIR(entry)->cdr;
}

bool find_flag(Symbol *symbol, Value flag) { return entry_of(symbol, flag, true) != UNBOUND; }

static void forget_search(const Symbol *symbol, Value entry) {
    search_slot(symbol, is_pair(entry) ? car(entry) : entry, !is_pair(entry))->symbol = NULL;
}

static Bits bit_of(Value entry) {
    Value key = is_pair(entry) ? car(entry) : entry;
    return is_symbol(key) ? symbol_of(key)->bit : 0;
}

void set_plist(Symbol *symbol, Value plist) {
    symbol->plist = plist;
    symbol->indicators = 0;
    for (; is_pair(plist); plist = cdr(plist)) symbol->indicators |= bit_of(car(plist));
}

static void add_entry(Symbol *symbol, Value entry) {
    symbol->plist = cons(entry, symbol->plist);
    symbol->indicators |= bit_of(entry);
    forget_search(symbol, entry);
}

/* Removes a property or a flag, and returns its entry. */
static Value remove_entry(Value name, Value key, bool is_flag) {
    Value *place = may_have(name, key) ? find_entry(symbol_of(name), key, is_flag) : NULL;
    if (!place) return nil;
    Value entry = car(*place);
    *place = cdr(*place);
    forget_search(symbol_of(name), entry);
    set_plist(symbol_of(name), symbol_of(name)->plist);
    return entry;
}

static Value put(Value name, Value indicator, Value value) {
    Symbol *symbol = symbol_argument(name);
    Value entry = entry_of(symbol, indicator, false);
    if (entry != UNBOUND) return set_cdr(entry, value);
    add_entry(symbol, cons(indicator, value));
    return value;
}

static Value remprop(Value name, Value indicator) {
    Value entry = remove_entry(name, indicator, false);
    return entry ? cdr(entry) : nil;
}

static Value flag(Value names, Value key) {
    symbol_argument(key);
    for (; names; names = cdr(names), check_stack())
        if (!flagp(car(names), key)) add_entry(symbol_argument(car(names)), key);
    return nil;
}

static Value remflag(Value names, Value key) {
    for (; names; names = cdr(names), check_stack()) remove_entry(car(names), key, true);
    return nil;
}

static Value get_property(Value name, Value indicator) { return get(name, indicator); }
static Value has_flag(Value name, Value key) { return truth(flagp(name, key)); }
static Value plist(Value name) { return symbol_argument(name)->plist; }

const Primitive property_primitives[] = {
    PRIMITIVE("get(id, indicator)", get_property, "A property of ID, or nil."),
    PRIMITIVE("put(id, indicator, value)", put, "Gives ID a property, and returns VALUE."),
    PRIMITIVE("remprop(id, indicator)", remprop, "Removes a property, and returns its value."),
    PRIMITIVE("flag(ids, flag)", flag, "Gives each of IDS the flag."),
    PRIMITIVE("flagp(id, flag)", has_flag, "True if ID has the flag."),
    PRIMITIVE("remflag(ids, flag)", remflag, "Takes the flag from each of IDS."),
    PRIMITIVE("plist(id)", plist, "The properties of ID as pairs, and its flags."),
    PRIMITIVE("prop(id)", plist, "The same as plist."),
    {0},
};
