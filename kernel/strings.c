/*
 * Strings and characters. Text is UTF-8, and a character is a symbol with a name of one code point.
 */
#include <string.h>

#include "channel.h"

enum { MAX_CODE = 0x10FFFF };

Value make_string(const char *bytes, size_t length) {
    String *string = allocate_bytes(sizeof *string + length + 1);
    string->type = STRING;
    string->length = length;
    if (length) memcpy(string->bytes, bytes, length);
    string->bytes[length] = 0;
    return tag_object(string);
}

Value c_string(const char *text) { return make_string(text, strlen(text)); }

/* The text of a string or of a symbol's name. */
String *string_argument(Value value) {
    if (is_symbol(value)) return name_of(value);
    if (!has_type(value, STRING)) wrong_type(value, "a string");
    return string_of(value);
}

int encode_character(int code, char *bytes) {
    static const int marks[] = {0, 0, 0xC0, 0xE0, 0xF0};
    int size = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (int i = size - 1; i > 0; i--, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(marks[size] | code);
    return size;
}

/* The first character of some text. A byte that starts no character stands for itself. */
int decode_character(const char *bytes, size_t length, int *size) {
    int first = (uint8_t)bytes[0];
    int wanted = 1 + (first >= 0xC2) + (first >= 0xE0) + (first >= 0xF0);
    *size = 1;
    if (wanted == 1 || (size_t)wanted > length) return first;
    int code = first & (0x7F >> wanted);
    for (int i = 1; i < wanted; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return first;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code > MAX_CODE) return first;
    *size = wanted;
    return code;
}

/* Beyond ASCII, all but the blocks of punctuation and mathematical signs count as letters. */
bool is_letter(int code) {
    if (code < 0xC0) return ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') || code == 0xB5;
    if (code >= 0x2100 && code < 0x2150) return true;
    if (code >= 0xFF00 && code <= 0xFF65) return false; /* the wide forms of ASCII */
    return code != 0xD7 && code != 0xF7 && code != 0xFEFF && (code < 0x2000 || code > 0x303F);
}

static Value split(Value text, bool as_symbols) {
    const String *string = string_argument(text);
    Value list = nil;
    Value *end = &list;
    int size;
    for (size_t i = 0; i < string->length; i += size) {
        int code = decode_character(string->bytes + i, string->length - i, &size);
        end = add_last(end, as_symbols ? character(code) : SMALL(code));
    }
    return list;
}

static Value int2id(Value code) {
    if (small_argument(code) < 0 || small_value(code) > MAX_CODE)
        wrong_type(code, "a character code");
    return character((int)small_value(code));
}

static Value list2string(Value characters) {
    Channel *text = text_channel(false);
    for (; characters; characters = cdr(characters)) {
        Value item = car(characters);
        print_value(text, is_small(item) ? int2id(item) : item, false);
    }
    return collected_text(text);
}

static Value concat(int count, const Value *parts) {
    if (count == 1) return printed_text(parts[0], false);
    Channel *text = text_channel(false);
    for (int i = 0; i < count; i++) print_value(text, parts[i], false);
    return collected_text(text);
}

static Value compress(Value characters) {
    Channel *text = text_channel(false);
    for (; characters; characters = cdr(characters)) print_value(text, car(characters), false);
    Binding raise, lower;
    bind_fluid(&raise, known.raise, nil);
    bind_fluid(&lower, known.lower, nil);
    Value value = read_value(text);
    unbind_fluid(&lower);
    unbind_fluid(&raise);
    return value;
}

/* The code of a one-character symbol, and otherwise -1. */
static int code_of(Value v) {
    if (!is_symbol(v) || name_of(v)->length == 0) return -1;
    int size;
    int code = decode_character(name_of(v)->bytes, name_of(v)->length, &size);
    return (size_t)size == name_of(v)->length ? code : -1;
}

static Value id2int(Value v) {
    if (code_of(v) < 0) wrong_type(v, "a character");
    return SMALL(code_of(v));
}

static Value string_length(Value text) {
    const String *string = string_argument(text);
    long count = 0;
    for (size_t i = 0; i < string->length; i++) count += (string->bytes[i] & 0xC0) != 0x80;
    return SMALL(count);
}

static Value string_bytes(Value text) {
    const String *string = string_argument(text);
    Value list = nil;
    for (size_t i = string->length; i > 0; i--)
        list = cons(SMALL((uint8_t)string->bytes[i - 1]), list);
    return list;
}

static Value string_hash(Value text) {
    const String *string = string_argument(text);
    return SMALL(hash_bytes(string->bytes, string->length) >> 2);
}

static Value lengthc(Value v) { return string_length(printed_text(v, false)); }
static Value explode(Value v) { return split(printed_text(v, true), true); }
static Value explode2(Value v) { return split(printed_text(v, false), true); }
static Value string2list(Value text) { return split(text, false); }
static Value id2string(Value name) { return symbol_argument(name)->name; }
static Value stringp(Value v) { return truth(has_type(v, STRING)); }
static Value liter(Value v) { return truth(code_of(v) >= 0 && is_letter(code_of(v))); }
static Value digit(Value v) { return truth(code_of(v) >= '0' && code_of(v) <= '9'); }

const Primitive string_primitives[] = {
    PRIMITIVE("stringp(u)", stringp, "True if U is a string."),
    PRIMITIVE("explode(u)", explode, "The characters that prin1 shows for U."),
    PRIMITIVE("explode2(u)", explode2, "The characters that prin2 shows for U."),
    PRIMITIVE("lengthc(u)", lengthc, "The number of characters that prin2 shows for U."),
    PRIMITIVE("compress(characters)", compress, "What the reader makes of CHARACTERS."),
    PRIMITIVE("concat(u, ...)", concat, "The string of what prin2 shows for each argument."),
    PRIMITIVE("list2string(characters)", list2string, "The string of CHARACTERS, or of codes."),
    PRIMITIVE("string2list(string)", string2list, "The character codes of STRING."),
    PRIMITIVE("string-bytes(string)", string_bytes, "The bytes of STRING."),
    PRIMITIVE("string-length(string)", string_length, "The number of characters in STRING."),
    PRIMITIVE("string-hash(string)", string_hash, "A 62-bit number computed from STRING."),
    PRIMITIVE("id2string(id)", id2string, "The name of ID."),
    PRIMITIVE("id2int(character)", id2int, "The code of CHARACTER."),
    PRIMITIVE("int2id(code)", int2id, "The character with that code."),
    PRIMITIVE("liter(u)", liter, "True if U is a letter."),
    PRIMITIVE("digit(u)", digit, "True if U is one of the characters 0 to 9."),
    {0},
};
