/*
 * Hash tables, with linear probing and at most half full.
 *
 * Objects never move, so a table that compares by eq hashes addresses.
 */
#include <stdlib.h>
#include <string.h>

#include "lisp.h"

enum { INITIAL_SLOTS = 8 };

static Bits mix(Bits hash, Bits word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

Bits hash_bytes(const char *bytes, size_t length) {
    Bits hash = length;
    Bits word;
    for (; length >= sizeof word; bytes += sizeof word, length -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; length > 0; length--) word = word << 8 | (uint8_t)*bytes++;
    return mix(mix(hash, word), 0);
}

static Bits hash_atom(Value v) {
    if (is_symbol(v)) return symbol_of(v)->hash;
    if (has_type(v, STRING)) return hash_bytes(string_of(v)->bytes, string_of(v)->length);
    if (has_type(v, VECTOR)) return vector_of(v)->length;
    if (has_type(v, FLOAT)) {
        double unsigned_zero = float_value(v) + 0.0;
        return hash_bytes((const char *)&unsigned_zero, sizeof unsigned_zero);
    }
    if (!has_type(v, BIGNUM)) return v;
    const Bignum *big = object_of(v);
    return hash_bytes((const char *)big->limbs, abs(big->size) * sizeof(mp_limb_t));
}

Bits hash_tree(Value v) {
    Bits hash = 1;
    for (; is_pair(v); v = cdr(v)) {
        check_stack();
        hash = mix(hash, is_pair(car(v)) ? hash_tree(car(v)) : hash_atom(car(v)));
    }
    return mix(hash, hash_atom(v));
}

static size_t home_of(const Table *table, Value key) {
    return (table->by_equal ? hash_tree(key) : mix(0, key)) & (table->capacity - 1);
}

static Pair *find_slot(const Table *table, Value key) {
    for (size_t i = home_of(table, key);; i = (i + 1) & (table->capacity - 1)) {
        Pair *slot = &table->slots[i];
        if (slot->car == key || slot->car == UNBOUND) return slot;
        if (table->by_equal && equal(key, slot->car)) return slot;
    }
}

static Table empty_table(bool by_equal, size_t capacity) {
    Table table = {TABLE, by_equal, 0, capacity, allocate(capacity * sizeof(Pair))};
    for (size_t i = 0; i < capacity; i++) table.slots[i].car = UNBOUND;
    return table;
}

/* The table changes only once the copy is whole, so an interrupt loses nothing. */
static void grow(Table *table) {
    Table larger = empty_table(table->by_equal, 2 * table->capacity);
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i].car != UNBOUND)
            *find_slot(&larger, table->slots[i].car) = table->slots[i];
    larger.count = table->count;
    *table = larger;
}

static Table *table_argument(Value v) {
    if (!has_type(v, TABLE)) wrong_type(v, "a hash table");
    return object_of(v);
}

Value make_table(bool by_equal) {
    Table *table = allocate(sizeof *table);
    *table = empty_table(by_equal, INITIAL_SLOTS);
    return tag_object(table);
}

Value table_get(Value key, Value table) { return find_slot(table_argument(table), key)->cdr; }

Value table_put(Value key, Value table, Value value) {
    Table *entries = table_argument(table);
    if (2 * entries->count >= entries->capacity) grow(entries);
    Pair *slot = find_slot(entries, key);
    entries->count += slot->car == UNBOUND;
    *slot = (Pair){key, value};
    return value;
}

/* Closes the gap by moving back each later entry whose search would have passed it. */
static Value remhash(Value key, Value table) {
    Table *entries = table_argument(table);
    Pair *slots = entries->slots;
    size_t mask = entries->capacity - 1;
    size_t gap = find_slot(entries, key) - slots;
    if (slots[gap].car == UNBOUND) return nil;
    for (size_t i = (gap + 1) & mask; slots[i].car != UNBOUND; i = (i + 1) & mask) {
        if (((i - home_of(entries, slots[i].car)) & mask) < ((i - gap) & mask)) continue;
        slots[gap] = slots[i];
        gap = i;
    }
    slots[gap] = (Pair){UNBOUND, nil};
    entries->count--;
    return machine.truth;
}

static Value clrhash(Value table) {
    Table *entries = table_argument(table);
    if (entries->count > 0) *entries = empty_table(entries->by_equal, INITIAL_SLOTS);
    return table;
}

Value table_contents(Value table) {
    const Table *entries = table_argument(table);
    Value list = nil;
    for (size_t i = 0; i < entries->capacity; i++)
        if (entries->slots[i].car != UNBOUND)
            list = cons(cons(entries->slots[i].car, entries->slots[i].cdr), list);
    return list;
}

static Value mkhash(int count, const Value *arguments) {
    return make_table(count >= 2 && arguments[1] != SMALL(0) && arguments[1] != intern("eq"));
}

static Value table_count(Value table) { return SMALL(table_argument(table)->count); }
static Value identity_hash(Value v) { return SMALL(mix(0, v) >> 2); }

const Primitive table_primitives[] = {
    PRIMITIVE("mkhash(size, kind, growth)", mkhash,
              "An empty hash table. KIND 0 compares keys by eq, any other by equal."),
    PRIMITIVE("gethash(key, table)", table_get, "The value stored under KEY, or nil."),
    PRIMITIVE("puthash(key, table, value)", table_put, "Stores VALUE under KEY, and returns it."),
    PRIMITIVE("remhash(key, table)", remhash, "Removes KEY; true if it was there."),
    PRIMITIVE("clrhash(table)", clrhash, "Empties TABLE."),
    PRIMITIVE("hashcontents(table)", table_contents, "The (key . value) pairs, in no set order."),
    PRIMITIVE("hash-count(table)", table_count, "The number of keys in TABLE."),
    PRIMITIVE("identity-hash(u)", identity_hash, "A natural number that eq objects share."),
    {0},
};
