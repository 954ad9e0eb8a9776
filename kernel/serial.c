/*
 * Values as bytes, for the image and for the constants of compiled modules.
 *
 * Each value is a code and its contents. Symbols, and objects marked SHARED, are numbered as they
 * appear, and a later AGAIN gives that number. An image ends with the state of every symbol in it.
 */
#include <string.h>

#include "channel.h"

enum { NIL, NO_VALUE, SMALL_INTEGER, BIG_INTEGER, REAL, TEXT, INTERNED, UNINTERNED };
enum { CELL = UNINTERNED + 1, ITEMS, ENTRIES, NATIVE, LAMBDA, SHARED, AGAIN };
enum { MAX_EXPANSION = 16 }; /* cells in a key for each byte of data, allowing for sharing */

typedef struct {
    Channel *out;
    Value seen;    /* object -> 1 if the survey met it twice, 0 if once */
    Value numbers; /* object -> its number */
    long count;
    bool with_symbols;
    Value symbols; /* those whose state is still to be written */
} Writer;

static Value symbol_state(Value name) {
    const Symbol *symbol = symbol_of(name);
    Value fields[] = {symbol->value, symbol->plist, symbol->function, symbol->system_function,
                      SMALL(symbol->scope)};
    return make_list(COUNT(fields), fields);
}

/* The values inside an object that is not a pair. */
static Value contents(Value v) {
    if (has_type(v, VECTOR)) return make_list((int)vector_of(v)->length, vector_of(v)->items);
    if (has_type(v, TABLE)) return table_contents(v);
    if (!has_type(v, FUNCTION)) return nil;
    const Function *function = function_of(v);
    if (!function->entry && function->box_count > 0) fail("An interpreted closure cannot be saved");
    return cons(function->kind,
                cons(function->name,
                     cons(function->lambda, make_list(function->box_count, function->boxes))));
}

static void survey(Writer *writer, Value v) {
    check_stack();
    while (v && !is_small(v) && v != UNBOUND) {
        bool again = table_get(v, writer->seen);
        table_put(v, writer->seen, SMALL(again));
        if (again) return;
        if (is_pair(v)) survey(writer, car(v));
        if (is_symbol(v))
            v = writer->with_symbols ? symbol_state(v) : nil;
        else
            v = is_pair(v) ? cdr(v) : contents(v);
    }
}

static void put_number(Writer *writer, Bits n) {
    for (bool more = true; more; n >>= 7) {
        more = n > 0x7F;
        char byte = (char)((n & 0x7F) | (more ? 0x80 : 0));
        add_text(writer->out, &byte, 1);
    }
}

static void put_bytes(Writer *writer, int code, const void *bytes, size_t length) {
    put_number(writer, code);
    put_number(writer, length);
    add_text(writer->out, bytes, length);
}

static void put_value(Writer *writer, Value v);

static void put_container(Writer *writer, Value v) {
    Value parts = contents(v);
    if (has_type(v, VECTOR)) {
        put_number(writer, ITEMS);
    } else if (has_type(v, TABLE)) {
        put_number(writer, ENTRIES);
        put_number(writer, ((Table *)object_of(v))->by_equal);
    } else if (function_of(v)->entry) {
        put_number(writer, NATIVE);
        put_number(writer, module_number(function_of(v)->module));
        put_number(writer, function_of(v)->index);
    } else {
        put_number(writer, LAMBDA);
        put_number(writer, function_of(v)->system);
    }
    put_number(writer, list_length(parts));
    for (; parts; parts = cdr(parts)) put_value(writer, car(parts));
}

static void put_object(Writer *writer, Value v) {
    if (has_type(v, CHANNEL)) fail("A channel cannot be saved");
    if (has_type(v, FLOAT)) {
        put_bytes(writer, REAL, &((Float *)object_of(v))->value, sizeof(double));
    } else if (has_type(v, STRING) || has_type(v, BIGNUM)) {
        const String *text = string_of(printed_text(v, false));
        put_bytes(writer, has_type(v, STRING) ? TEXT : BIG_INTEGER, text->bytes, text->length);
    } else {
        put_container(writer, v);
    }
}

/* Writes a value that needs no more than a number, and says whether it was one. */
static bool put_brief(Writer *writer, Value v) {
    if (!v || v == UNBOUND) return put_number(writer, v ? NO_VALUE : NIL), true;
    Value number = is_small(v) ? v : table_get(v, writer->numbers);
    if (!number) return false;
    put_number(writer, is_small(v) ? SMALL_INTEGER : AGAIN);
    put_number(writer, small_value(number));
    return true;
}

static void put_value(Writer *writer, Value v) {
    check_stack();
    for (; !put_brief(writer, v); v = cdr(v)) {
        bool shared = !is_symbol(v) && table_get(v, writer->seen) == SMALL(true);
        if (shared) put_number(writer, SHARED);
        if (shared || is_symbol(v)) table_put(v, writer->numbers, SMALL(writer->count++));
        if (is_object(v)) return put_object(writer, v);
        if (is_symbol(v)) {
            writer->symbols = cons(v, writer->symbols);
            int code = symbol_of(v)->interned ? INTERNED : UNINTERNED;
            return put_bytes(writer, code, name_of(v)->bytes, name_of(v)->length);
        }
        put_number(writer, CELL);
        put_value(writer, car(v));
    }
}

Value serialize(Value value, bool with_symbols) {
    Writer writer = {
        text_channel(false), make_table(false), make_table(false), 0, with_symbols, nil};
    survey(&writer, value);
    put_value(&writer, value);
    while (with_symbols && writer.symbols) {
        Value symbol = car(writer.symbols);
        writer.symbols = cdr(writer.symbols);
        put_value(&writer, symbol);
        for (Value state = symbol_state(symbol); state; state = cdr(state))
            put_value(&writer, car(state));
    }
    return collected_text(writer.out);
}

typedef struct {
    const char *start, *next, *end;
    Value *numbered;
    size_t count, capacity;
} Reader;

static void require(bool holds) {
    if (!holds) fail("Saved data is damaged");
}

static Bits get_number(Reader *reader) {
    Bits n = 0;
    for (int shift = 0;; shift += 7) {
        require(reader->next < reader->end && shift < 64);
        uint8_t byte = *reader->next++;
        n |= (Bits)(byte & 0x7F) << shift;
        if (byte < 0x80) return n;
    }
}

/* A count of things that each take at least a byte. */
static size_t get_length(Reader *reader) {
    size_t length = get_number(reader);
    require(length <= (size_t)(reader->end - reader->next));
    return length;
}

static Value remember(Reader *reader, bool numbered, Value v) {
    if (!numbered) return v;
    if (reader->count == reader->capacity) {
        reader->capacity = 4 * reader->capacity + 256;
        Value *larger = allocate(reader->capacity * sizeof(Value));
        if (reader->count) memcpy(larger, reader->numbered, reader->count * sizeof(Value));
        reader->numbered = larger;
    }
    return reader->numbered[reader->count++] = v;
}

static Value get_text(Reader *reader, Bits code) {
    size_t length = get_length(reader);
    const char *bytes = reader->next;
    reader->next += length;
    if (code == INTERNED) return intern_bytes(bytes, length);
    if (code == REAL) {
        double x;
        require(length == sizeof x);
        memcpy(&x, bytes, sizeof x);
        return make_float(x);
    }
    Value text = make_string(bytes, length);
    if (code != BIG_INTEGER) return code == TEXT ? text : make_symbol(text);
    mpz_t n;
    const char *digits = string_of(text)->bytes + (length > 0 && *bytes == '-');
    require(*digits && !digits[strspn(digits, "0123456789")]);
    mpz_init_set_str(n, string_of(text)->bytes, 10);
    return take_mpz(n);
}

static Value get_value(Reader *reader);

/* What is left of `budget` after counting the cells of `v`; negative if there are too many. */
static long count_cells(Value v, long budget) {
    check_stack();
    if (has_type(v, VECTOR)) v = contents(v);
    for (; is_pair(v) && budget >= 0; v = cdr(v)) budget = count_cells(car(v), budget - 1);
    return budget;
}

/* Hashing a key and counting parameters would never end on a circular list. */
static Value finite_value(const Reader *reader, Value v) {
    require(count_cells(v, MAX_EXPANSION * (reader->end - reader->start)) >= 0);
    return v;
}

static Value get_function(Reader *reader, bool native, bool shared) {
    Bits origin = get_number(reader);
    Bits index = native ? get_number(reader) : 0;
    int box_count = (int)get_length(reader) - 3;
    require(box_count == 0 || (native && box_count > 0));
    Function *function =
        native ? function_of(native_function(origin, index, box_count)) : new_function(0);
    remember(reader, shared, tag_object(function));
    function->kind = get_value(reader);
    function->name = get_value(reader);
    function->lambda = get_value(reader);
    require(is_symbol(function->name));
    for (int i = 0; i < box_count; i++) function->boxes[i] = get_value(reader);
    if (!native)
        function->arity = (int)list_length(finite_value(reader, car(cdr(function->lambda))));
    if (!native) function->system = origin;
    return tag_object(function);
}

static Value get_vector(Reader *reader, bool shared) {
    Value vector = remember(reader, shared, make_vector(get_length(reader)));
    for (size_t i = 0; i < vector_of(vector)->length; i++)
        vector_of(vector)->items[i] = get_value(reader);
    return vector;
}

static Value get_table(Reader *reader, bool shared) {
    bool by_equal = get_number(reader);
    Value table = remember(reader, shared, make_table(by_equal));
    for (size_t count = get_length(reader); count > 0; count--) {
        Value entry = get_value(reader);
        table_put(by_equal ? finite_value(reader, car(entry)) : car(entry), table, cdr(entry));
    }
    return table;
}

static Value get_atom(Reader *reader, Bits code, bool shared) {
    switch (code) {
    case NIL: return nil;
    case SMALL_INTEGER: return (Value)(get_number(reader) << 1 | 1);
    case AGAIN: {
        Bits number = get_number(reader);
        require(number < reader->count);
        return reader->numbered[number];
    }
    case ITEMS: return get_vector(reader, shared);
    case ENTRIES: return get_table(reader, shared);
    case NATIVE:
    case LAMBDA: return get_function(reader, code == NATIVE, shared);
    default:
        require(code >= BIG_INTEGER && code <= UNINTERNED);
        return remember(reader, shared || code >= INTERNED, get_text(reader, code));
    }
}

static Value get_value(Reader *reader) {
    check_stack();
    Value value = nil;
    for (Value *place = &value;; place = &PAIR(*place)->cdr) {
        Bits code = get_number(reader);
        bool shared = code == SHARED;
        if (shared) code = get_number(reader);
        if (code != CELL) return *place = get_atom(reader, code, shared), value;
        *place = remember(reader, shared, cons(nil, nil));
        set_car(*place, get_value(reader));
    }
}

static Value get_cell(Reader *reader) {
    Value function = get_value(reader);
    require(!function || has_type(function, FUNCTION));
    return function;
}

static void get_state(Reader *reader, Symbol *symbol) {
    bool is_unbound = reader->next < reader->end && *reader->next == NO_VALUE;
    reader->next += is_unbound;
    symbol->value = is_unbound ? UNBOUND : get_value(reader);
    set_plist(symbol, get_value(reader));
    symbol->function = get_cell(reader);
    symbol->system_function = get_cell(reader);
    Bits scope = small_argument(get_value(reader));
    require(scope <= CONSTANT);
    symbol->scope = (unsigned char)scope;
}

/* Only an image may change the symbols that are interned. */
static Value get_all(const char *bytes, size_t size, bool is_image) {
    Reader reader = {.start = bytes, .next = bytes, .end = bytes + size};
    Value value = get_value(&reader);
    while (reader.next < reader.end) {
        Symbol *symbol = symbol_argument(get_value(&reader));
        require(is_image || !symbol->interned);
        get_state(&reader, symbol);
    }
    return value;
}

Value deserialize(const char *bytes, size_t size) { return get_all(bytes, size, false); }
Value deserialize_image(const char *bytes, size_t size) { return get_all(bytes, size, true); }

static Value to_bytes(Value v) { return serialize(v, false); }

static Value from_bytes(Value text) {
    return deserialize(string_argument(text)->bytes, string_argument(text)->length);
}

const Primitive serial_primitives[] = {
    PRIMITIVE("serialize(u)", to_bytes, "A string of bytes from which U can be made again."),
    PRIMITIVE("deserialize(bytes)", from_bytes, "The value that serialize made BYTES from."),
    {0},
};
