/*
 * The S-expression printer. On a file, a list breaks between items to keep to the line length.
 */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "channel.h"

typedef struct {
    Channel *out;
    bool escaped;
    long budget; /* characters left before the rest is shown as dots */
} Printer;

/* The fewest digits that read back as `x`, always with a point. */
static Value float_text(double x) {
    char text[40];
    int digits = 1;
    for (; digits <= DBL_DECIMAL_DIG; digits++) {
        (void)snprintf(text, sizeof text, "%.*e", digits - 1, x);
        if (strtod(text, NULL) == x) break;
    }
    int exponent = (int)strtol(strchr(text, 'e') + 1, NULL, 10);
    if (exponent >= -5 && exponent < DBL_DIG)
        (void)snprintf(text, sizeof text, "%.*f", (int)fmax(1, digits - 1 - exponent), x);
    else if (digits == 1)
        (void)snprintf(text, sizeof text, "%.1e", x);
    return c_string(text);
}

static Value integer_text(Value integer) {
    VIEW(n, integer);
    return c_string(mpz_get_str(allocate_bytes(mpz_sizeinbase(n, 10) + 2), 10, n));
}

static bool needs_escape(int code, bool first) {
    if (code >= 'A' && code <= 'Z') return VALUE(known.raise) || VALUE(known.lower);
    return !is_letter(code) && (first || (code != '_' && (code < '0' || code > '9')));
}

static Value escaped_name(const String *name) {
    Channel *text = text_channel(false);
    int size;
    for (size_t i = 0; i < name->length; i += size) {
        if (needs_escape(decode_character(name->bytes + i, name->length - i, &size), i == 0))
            add_text(text, "!", 1);
        add_text(text, name->bytes + i, size);
    }
    return collected_text(text);
}

static Value quoted_string(const String *string) {
    Channel *text = text_channel(false);
    add_text(text, "\"", 1);
    for (size_t i = 0; i < string->length; i++) {
        if (string->bytes[i] == '"') add_text(text, "\"", 1);
        add_text(text, string->bytes + i, 1);
    }
    add_text(text, "\"", 1);
    return collected_text(text);
}

static Value atom_text(Value v, bool escaped) {
    if (is_symbol(v)) return escaped ? escaped_name(name_of(v)) : symbol_of(v)->name;
    if (is_integer(v)) return integer_text(v);
    if (has_type(v, STRING)) return escaped ? quoted_string(string_of(v)) : v;
    if (has_type(v, FLOAT)) return float_text(float_value(v));
    if (has_type(v, FUNCTION)) return c_string("#<code>");
    return c_string(has_type(v, TABLE) ? "#<table>" : "#<channel>");
}

static bool is_compound(Value v) { return is_pair(v) || has_type(v, VECTOR); }

static void emit(Printer *printer, const char *bytes, size_t length) {
    if (printer->budget <= 0) return;
    bool cut = (long)length >= printer->budget;
    write_bytes(printer->out, bytes, cut ? (size_t)printer->budget : length);
    if (cut) write_text(printer->out, "...");
    printer->budget -= (long)length;
}

static void separate(Printer *printer, size_t next_length) {
    const Channel *out = printer->out;
    emit(printer, out->file && out->column + 1 + (long)next_length > line_length ? "\n" : " ", 1);
}

static void print(Printer *printer, Value v, bool after_item);

static void print_vector(Printer *printer, const Vector *vector) {
    emit(printer, "[", 1);
    for (size_t i = 0; i < vector->length; i++) print(printer, vector->items[i], i > 0);
    emit(printer, "]", 1);
}

static void print_list(Printer *printer, Value list) {
    if (printer->budget > LONG_MAX / 2) (void)list_length(list); /* refuses a cycle */
    emit(printer, "(", 1);
    for (bool later = false; is_pair(list) && printer->budget > 0; list = cdr(list), later = true)
        print(printer, car(list), later);
    if (list) {
        separate(printer, 1);
        emit(printer, ".", 1);
        print(printer, list, true);
    }
    emit(printer, ")", 1);
}

static void print(Printer *printer, Value v, bool after_item) {
    if (printer->budget <= 0) return;
    check_stack();
    const String *text = is_compound(v) ? NULL : string_of(atom_text(v, printer->escaped));
    if (after_item) separate(printer, text ? text->length : 1);
    if (text)
        emit(printer, text->bytes, text->length);
    else if (is_pair(v))
        print_list(printer, v);
    else
        print_vector(printer, vector_of(v));
}

void print_value(Channel *channel, Value value, bool escaped) {
    print(&(Printer){channel, escaped, LONG_MAX}, value, false);
}

void print_briefly(Channel *channel, Value value, long budget) {
    print(&(Printer){channel, true, budget}, value, false);
}

Value printed_text(Value value, bool escaped) {
    if (!is_compound(value)) return atom_text(value, escaped);
    Channel *text = text_channel(false);
    print_value(text, value, escaped);
    return collected_text(text);
}

static Value prin1(Value v) { return print_value(output, v, true), v; }
static Value prin2(Value v) { return print_value(output, v, false), v; }
static Value terpri(void) { return write_text(output, "\n"), nil; }
static Value print_line(Value v) { return prin1(v), terpri(), v; }

const Primitive print_primitives[] = {
    PRIMITIVE("prin1(u)", prin1, "Prints U so that read gives it back, and returns it."),
    PRIMITIVE("prin2(u)", prin2, "Prints U without escapes or string quotes, and returns it."),
    PRIMITIVE("print(u)", print_line, "As prin1, and ends the line."),
    PRIMITIVE("terpri()", terpri, "Ends the output line."),
    {0},
};
