/*
 * Opening, selecting and closing channels, and moving characters through them.
 */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "channel.h"

enum { CHUNK = 1 << 14, MAX_CHARACTER = 4 };

Channel *input, *output;
long line_length = 80;

static Channel *standard_input, *standard_output, *standard_error;

Channel *text_channel(bool is_input) {
    Channel *channel = allocate(sizeof *channel);
    channel->type = CHANNEL;
    channel->is_input = is_input;
    channel->is_open = true;
    return channel;
}

void add_text(Channel *channel, const char *bytes, size_t length) {
    if (length == 0) return;
    if (channel->length + length > channel->capacity) {
        size_t capacity = 2 * (channel->length + length) + 16;
        char *text = allocate_bytes(capacity);
        if (channel->length) memcpy(text, channel->text, channel->length);
        channel->text = text;
        channel->capacity = capacity;
    }
    memcpy(channel->text + channel->length, bytes, length);
    channel->length += length;
}

Value collected_text(const Channel *channel) { return make_string(channel->text, channel->length); }

static bool refill_from_file(Channel *channel) {
    char bytes[CHUNK];
    ssize_t count;
    (void)fflush(stdout);
    while ((count = read(fileno(channel->file), bytes, sizeof bytes)) < 0 && errno == EINTR)
        check_stack();
    if (count < 0) {
        channel->refill = NULL;
        fail("Cannot read %p: %s", channel->name, strerror(errno));
    }
    add_text(channel, bytes, count);
    return count > 0;
}

static Channel *file_channel(FILE *file, Value name, bool is_input) {
    Channel *channel = text_channel(is_input);
    channel->file = file;
    channel->name = name;
    if (is_input) channel->refill = refill_from_file;
    return channel;
}

static bool is_interactive(void) { return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO); }

void start_channels(void) {
    input = standard_input = file_channel(stdin, c_string("standard input"), true);
    output = standard_output = file_channel(stdout, c_string("standard output"), false);
    standard_error = file_channel(stderr, c_string("standard error"), false);
    if (is_interactive()) standard_input->refill = refill_from_terminal;
}

int peek_byte(Channel *channel, size_t ahead) {
    while (channel->position + ahead >= channel->length) {
        if (!channel->refill) return EOF;
        if (!channel->refill(channel)) channel->refill = NULL;
    }
    return (uint8_t)channel->text[channel->position + ahead];
}

static int decode_next(Channel *channel, int *size) {
    int first = peek_byte(channel, 0);
    *size = first != EOF;
    if (first < 0x80) return first;
    for (int i = 1; i < MAX_CHARACTER && peek_byte(channel, i) >= 0x80; i++) continue;
    size_t position = channel->position;
    return decode_character(channel->text + position, channel->length - position, size);
}

int peek_character(Channel *channel) {
    int size;
    return decode_next(channel, &size);
}

int next_character(Channel *channel) {
    int size;
    int code = decode_next(channel, &size);
    channel->position += size;
    return code;
}

static _Noreturn void cannot_write(Channel *channel) {
    if (channel == standard_output && errno == EPIPE) _exit(0);
    if (channel->is_open) clearerr(channel->file);
    output = standard_output;
    fail("Cannot write to %p: %s", channel->name, strerror(errno));
}

void write_bytes(Channel *channel, const char *bytes, size_t length) {
    if (!channel->file)
        add_text(channel, bytes, length);
    else if (fwrite(bytes, 1, length, channel->file) < length)
        cannot_write(channel);
    for (size_t i = 0; i < length; i++) {
        channel->line += bytes[i] == '\n';
        channel->column = bytes[i] == '\n' ? 0 : channel->column + ((bytes[i] & 0xC0) != 0x80);
    }
}

void write_text(Channel *channel, const char *text) { write_bytes(channel, text, strlen(text)); }

static Channel *channel_argument(Value v) {
    if (!has_type(v, CHANNEL) || !((Channel *)object_of(v))->is_open)
        wrong_type(v, "an open channel");
    return object_of(v);
}

Value open_file(Value name, Value direction) {
    bool is_input = direction == intern("input");
    bool appends = direction == intern("append");
    if (!is_input && !appends && direction != intern("output"))
        wrong_type(direction, "input, output or append");
    const char *mode = appends ? "ae" : "we";
    FILE *file = fopen(string_argument(name)->bytes, is_input ? "re" : mode);
    if (!file) fail("Cannot open %p: %s", name, strerror(errno));
    return tag_object(file_channel(file, name, is_input));
}

static Value open_text(Value text) {
    Channel *channel = text_channel(text != nil);
    if (text) add_text(channel, string_argument(text)->bytes, string_argument(text)->length);
    return tag_object(channel);
}

static Value close_channel(Value v) {
    Channel *channel = channel_argument(v);
    if (channel == standard_error) return v;
    if (channel == input) input = standard_input;
    if (channel == output) output = standard_output;
    channel->is_open = false;
    if (!channel->file) return channel->is_input ? v : collected_text(channel);
    if (fclose(channel->file) != 0 && !channel->is_input) cannot_write(channel);
    return v;
}

static Value select_channel(Channel **current, Channel *standard, Value v) {
    Channel *previous = *current;
    Channel *next = v ? channel_argument(v) : standard;
    if (next->is_input != standard->is_input)
        wrong_type(v, standard->is_input ? "an input channel" : "an output channel");
    if (next == standard_error) (void)fflush(stdout);
    *current = next;
    return previous == standard ? nil : tag_object(previous);
}

static Value flush(void) {
    if (output->file && fflush(output->file) != 0) cannot_write(output);
    return nil;
}

static Value set_line_length(Value length) {
    long previous = line_length;
    if (length && small_argument(length) < 1) wrong_type(length, "a line length");
    if (length) line_length = small_value(length);
    return SMALL(previous);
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
static Value input_position(void) { return SMALL(input->position); }
static Value rds(Value v) { return select_channel(&input, standard_input, v); }
static Value wrs(Value v) { return select_channel(&output, standard_output, v); }
static Value error_channel(void) { return tag_object(standard_error); }
static Value posn(void) { return SMALL(output->column); }
static Value lposn(void) { return SMALL(output->line); }
static Value interactive(void) { return truth(is_interactive()); }

const Primitive channel_primitives[] = {
    PRIMITIVE("open(file, direction)", open_file, "A channel for input, output or append."),
    PRIMITIVE("open-text(string)", open_text,
              "A channel that reads STRING; for nil, one that collects what is written."),
    PRIMITIVE("close(channel)", close_channel, "Closes CHANNEL. A collecting one gives its text."),
    PRIMITIVE("rds(channel)", rds, "Reads from CHANNEL, or nil for the standard one, from now on."),
    PRIMITIVE("wrs(channel)", wrs, "Writes to CHANNEL, or nil for the standard one, from now on."),
    PRIMITIVE("error-channel()", error_channel, "The channel of standard error."),
    PRIMITIVE("flush()", flush, "Sends on what has been written."),
    PRIMITIVE("readch()", readch, "Reads one character; $eof$ at the end."),
    PRIMITIVE("peekch()", peekch, "The character that readch would give."),
    PRIMITIVE("read-rest()", read_rest, "Reads all the remaining input, as a string."),
    PRIMITIVE("input-position()", input_position, "The number of bytes read from the input."),
    PRIMITIVE("input-seek(position)", input_seek, "Goes back to an earlier input position."),
    PRIMITIVE("input-text(from, to)", input_text, "The input between two positions."),
    PRIMITIVE("input-line(position)", input_line, "The line, from 1, of an input position."),
    PRIMITIVE("posn()", posn, "The number of characters on the current output line."),
    PRIMITIVE("lposn()", lposn, "The number of lines written to the current output."),
    PRIMITIVE("linelength(n)", set_line_length, "Returns the line length, and sets it unless nil."),
    PRIMITIVE("interactivep()", interactive, "True if standard input and output are a terminal."),
    {0},
};
