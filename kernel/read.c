/*
 * The S-expression reader.
 *
 * Its atoms are RLISP's: an identifier is letters, digits and underscores, with ! in front of any
 * other character, and every other character is an identifier by itself. So RLISP can hand it
 * identifiers, strings and whatever follows a quote.
 */
#include <stdlib.h>

#include "channel.h"

enum { MAX_NESTING = 50000 };

static bool is_digit(int c) { return c >= '0' && c <= '9'; }

static int skip_blanks(Channel *in) {
    for (;;) {
        int c = peek_character(in);
        if (c == '%')
            while (c != '\n' && c != EOF) c = next_character(in);
        else if (is_blank(c))
            next_character(in);
        else
            return c;
    }
}

/* The text of the atom being read. */
static Channel *fresh_token(void) {
    static Channel *token;
    if (!token) token = text_channel(false);
    token->length = 0;
    return token;
}

/* A fault in the current input is reported by Lisp, which shows the place. */
static _Noreturn void misread(const Channel *in, size_t position, const char *message) {
    Value reporter = intern("syntax_error_at");
    if (in == input && symbol_of(reporter)->system_function)
        call(function_named(reporter, true), 2,
             (Value[]){SMALL(position), cons(c_string(message), nil)});
    fail("Syntax error: %s", message);
}

static Value read_identifier(Channel *in) {
    Channel *token = fresh_token();
    bool fold = VALUE(known.raise) || VALUE(known.lower);
    for (int c; c = peek_character(in), is_letter(c) || is_digit(c) || c == '_' || c == '!';) {
        next_character(in);
        if (c == '!')
            c = next_character(in);
        else if (fold && c >= 'A' && c <= 'Z')
            c += 'a' - 'A';
        if (c == EOF) misread(in, in->position - 1, "no character follows this `!`");
        add_character(token, c);
    }
    return intern_bytes(token->text, token->length);
}

static Value read_string(Channel *in) {
    Channel *token = fresh_token();
    size_t start = in->position++;
    for (;;) {
        int c = next_character(in);
        if (c == EOF) misread(in, start, "this string is not closed");
        if (c == '"' && peek_byte(in, 0) != '"') return collected_text(token);
        if (c == '"') next_character(in);
        add_character(token, c);
    }
}

/* Takes `marks` characters and then digits, provided that there is a digit. */
static bool take_digits(Channel *in, Channel *token, int marks) {
    if (!is_digit(peek_byte(in, marks))) return false;
    while (marks-- > 0 || is_digit(peek_byte(in, 0))) add_character(token, next_character(in));
    return true;
}

static int sign_length(int c) { return c == '-' || c == '+'; }

static Value read_number(Channel *in) {
    Channel *token = fresh_token();
    take_digits(in, token, sign_length(peek_byte(in, 0)));
    bool is_float = peek_byte(in, 0) == '.' && take_digits(in, token, 1);
    if ((peek_byte(in, 0) | 0x20) == 'e')
        is_float |= take_digits(in, token, 1 + sign_length(peek_byte(in, 1)));
    add_character(token, 0);
    if (is_float) return make_float(strtod(token->text, NULL));
    mpz_t n;
    mpz_init_set_str(n, token->text + (token->text[0] == '+'), 10);
    return take_mpz(n);
}

static Value read_nested(Channel *in, int depth);

/* An item of what opens at `start`. */
static Value read_required(Channel *in, size_t start, int depth) {
    if (skip_blanks(in) == EOF) misread(in, start, "the input ends inside this S-expression");
    if (depth >= MAX_NESTING) misread(in, start, "the nesting is deeper than 50000 levels");
    return read_nested(in, depth + 1);
}

static Value read_items(Channel *in, int closer, int depth) {
    Value list = nil;
    Value *end = &list;
    size_t start = in->position++;
    for (int c; (c = skip_blanks(in)) != closer;) {
        if (c != '.' || !list) {
            end = add_last(end, read_required(in, start, depth));
            continue;
        }
        next_character(in);
        *end = read_required(in, start, depth);
        if (skip_blanks(in) != closer) misread(in, in->position, "expected one item after the dot");
    }
    next_character(in);
    return list;
}

static Value read_nested(Channel *in, int depth) {
    check_stack();
    int c = skip_blanks(in);
    if (c == EOF) return known.eof;
    if (c == '(') return read_items(in, ')', depth);
    if (c == '[') return list2vector(read_items(in, ']', depth));
    if (c == '"') return read_string(in);
    if (is_digit(peek_byte(in, sign_length(c)))) return read_number(in);
    if (is_letter(c) || c == '!' || c == '_') return read_identifier(in);
    size_t start = in->position;
    next_character(in);
    if (c == ')') misread(in, start, "`)` closes nothing");
    return c == '\'' ? list2(known.quote, read_required(in, start, depth)) : character(c);
}

Value read_value(Channel *in) { return read_nested(in, 0); }

Value load_lisp_file(Value path) {
    Channel *in = decoding_channel(object_of(open_file(path, intern("input"))));
    for (Value form; (form = read_value(in)) != known.eof;) eval(form);
    (void)fclose(in->file);
    return nil;
}

static Value read_input(void) { return read_value(input); }

static Value next_mark(void) {
    int c = skip_blanks(input);
    return c == EOF ? known.eof : character(c);
}

const Primitive read_primitives[] = {
    PRIMITIVE("read()", read_input, "Reads an S-expression; $eof$ at the end."),
    PRIMITIVE("next-mark()", next_mark, "As peekch, after reading past blanks and % comments."),
    PRIMITIVE("load-lisp(file)", load_lisp_file, "Evaluates the S-expressions in FILE."),
    {0},
};
