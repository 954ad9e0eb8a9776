/*
 * Reading characters from a channel, and finding places in what has been read.
 */
#include "channel.h"

enum { MAX_CHARACTER = 4, SHOWN_BEFORE = 56, SHOWN_AFTER = 20 };

int peek_byte(Channel *channel, size_t ahead) {
    while (channel->position + ahead >= channel->length)
        if (!channel->refill || !channel->refill(channel)) return EOF;
    return (uint8_t)channel->text[channel->position + ahead];
}

static int decode_next(Channel *channel, int *size) {
    int first = peek_byte(channel, 0);
    *size = first != EOF;
    if (first < 0x80) return first;
    for (int i = 1; i < MAX_CHARACTER && first & 0x80 >> i && peek_byte(channel, i) >= 0x80; i++)
        continue;
    size_t position = channel->position;
    return decode_character(channel->text + position, channel->length - position, size);
}

static bool is_at_ascii(const Channel *channel) {
    return channel->position < channel->length && (uint8_t)channel->text[channel->position] < 0x80;
}

int peek_character(Channel *channel) {
    if (is_at_ascii(channel)) return channel->text[channel->position];
    int size;
    return decode_next(channel, &size);
}

int next_character(Channel *channel) {
    if (is_at_ascii(channel)) return channel->text[channel->position++];
    int size;
    int code = decode_next(channel, &size);
    channel->position += size;
    return code;
}

/* Control characters, and the spaces of Unicode. */
bool is_blank(int code) {
    if (code < 0x80) return code != EOF && code <= ' ';
    return code <= 0xA0 || (code >= 0x2000 && code <= 0x200F) ||
           (code >= 0x2028 && code <= 0x202F) || code == 0x205F || code == 0x2060 ||
           code == 0x3000 || code == 0xFEFF;
}

static Value blankp(Value v) {
    int size = 0;
    if (!is_symbol(v) || name_of(v)->length == 0) return nil;
    int code = decode_character(name_of(v)->bytes, name_of(v)->length, &size);
    return truth((size_t)size == name_of(v)->length && is_blank(code));
}

static size_t position_argument(Value position) {
    if ((size_t)small_argument(position) > input->length) wrong_type(position, "a position");
    return small_value(position);
}

static Value input_text(Value from, Value to) {
    size_t start = position_argument(from);
    size_t end = position_argument(to);
    return make_string(input->text + start, end > start ? end - start : 0);
}

static Value input_line(Value position) {
    size_t wanted = position_argument(position);
    for (; input->counted < wanted; input->counted++)
        input->line += input->text[input->counted] == '\n';
    while (input->counted > wanted) input->line -= input->text[--input->counted] == '\n';
    return SMALL(input->line + 1);
}

static bool starts_character(size_t at) { return (input->text[at] & 0xC0) != 0x80; }
static bool starts_line(size_t at) { return at == 0 || input->text[at - 1] == '\n'; }
static bool ends_line(size_t at) { return at == input->length || input->text[at] == '\n'; }

static Value input_excerpt(Value position) {
    size_t middle = position_argument(position);
    size_t start = middle;
    size_t end = middle;
    long column = 1;
    for (size_t at = middle; !starts_line(at); at--)
        if (starts_character(at - 1) && column++ <= SHOWN_BEFORE) start = at - 1;
    for (int shown = 0; !ends_line(end); end++)
        if (starts_character(end) && shown++ == SHOWN_AFTER) break;
    return list3(SMALL(column), input_text(SMALL(start), position),
                 input_text(position, SMALL(end)));
}

static Value input_seek(Value position) {
    input->position = position_argument(position);
    return position;
}

static Value read_rest(void) {
    size_t start = input->position;
    while (peek_byte(input, 0) != EOF) input->position = input->length;
    return input_text(SMALL(start), SMALL(input->position));
}

static Value as_character(int code) { return code == EOF ? known.eof : character(code); }
static Value readch(void) { return as_character(next_character(input)); }
static Value peekch(void) { return as_character(peek_character(input)); }
static Value input_end(void) { return SMALL(input->length); }
static Value input_position(void) { return SMALL(input->position); }

const Primitive input_primitives[] = {
    PRIMITIVE("readch()", readch, "Reads one character; $eof$ at the end."),
    PRIMITIVE("peekch()", peekch, "The character that readch would give."),
    PRIMITIVE("blankp(u)", blankp, "True if U is a character of white space."),
    PRIMITIVE("read-rest()", read_rest, "Reads all the remaining input, as a string."),
    PRIMITIVE("input-position()", input_position, "The number of bytes read from the input."),
    PRIMITIVE("input-seek(position)", input_seek, "Goes back to an earlier input position."),
    PRIMITIVE("input-text(from, to)", input_text, "The input between two positions."),
    PRIMITIVE("input-line(position)", input_line, "The line, from 1, of an input position."),
    PRIMITIVE("input-end()", input_end, "The position after the input that has arrived so far."),
    PRIMITIVE("input-excerpt(position)", input_excerpt,
              "The column of POSITION, and some of its line's text before it and after it."),
    {0},
};
