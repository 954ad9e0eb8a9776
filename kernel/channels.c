/*
 * Opening, selecting and closing channels, and writing to them.
 */
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "channel.h"

enum { CHUNK = 1 << 14 };

Channel *input, *output, *standard_input;
long line_length = 80;

static Channel *standard_output, *standard_error;
static long last_line = LONG_MAX; /* of standard output, before it is cut */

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
    if (count <= 0) channel->refill = NULL;
    if (count < 0) fail("Cannot read %p: %s", channel->name, strerror(errno));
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
    input = standard_input =
        decoding_channel(file_channel(stdin, c_string("standard input"), true));
    output = standard_output = file_channel(stdout, c_string("standard output"), false);
    standard_error = file_channel(stderr, c_string("standard error"), false);
}

static _Noreturn void cannot_write(Channel *channel) {
    int cause = errno;
    if (channel == standard_output && cause == EPIPE) _exit(0);
    if (channel->is_open) clearerr(channel->file);
    if (cause == EINTR) check_stack();
    if (channel == standard_output) {
        perror("***** Cannot write to standard output");
        _exit(1);
    }
    output = standard_output;
    fail("Cannot write to %p: %s", channel->name, strerror(cause));
}

static Value limit_lines(Value count) {
    last_line = count ? standard_output->line + small_argument(count) : LONG_MAX;
    return count;
}

void write_bytes(Channel *channel, const char *bytes, size_t length) {
    bool is_seen = channel == standard_output || channel == standard_error;
    if (channel == standard_output && channel->line >= last_line)
        throw_value(intern("*cut*"), limit_lines(nil));
    if (is_seen) hold_progress(true);
    if (!channel->file)
        add_text(channel, bytes, length);
    else if (fwrite(bytes, 1, length, channel->file) < length && channel != standard_error)
        cannot_write(channel);
    for (size_t i = 0; i < length; i++) {
        channel->line += bytes[i] == '\n';
        channel->column = bytes[i] == '\n' ? 0 : channel->column + ((bytes[i] & 0xC0) != 0x80);
    }
    if (is_seen) hold_progress(channel->column > 0);
}

void add_character(Channel *channel, int code) {
    char bytes[4];
    if (code < 0x80 && channel->length < channel->capacity)
        channel->text[channel->length++] = (char)code;
    else
        add_text(channel, bytes, encode_character(code, bytes));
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

static Value open_source(Value name) {
    return tag_object(decoding_channel(object_of(open_file(name, intern("input")))));
}

static Value open_text(Value text) {
    Channel *channel = text_channel(text != nil);
    if (text) add_text(channel, string_argument(text)->bytes, string_argument(text)->length);
    return tag_object(channel);
}

static Value decoded_text(Value bytes) {
    return tag_object(decoding_channel(object_of(open_text(tag_object(string_argument(bytes))))));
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

static Value merge_errors(void) { return truth(dup2(STDOUT_FILENO, STDERR_FILENO) >= 0); }
static Value rds(Value v) { return select_channel(&input, standard_input, v); }
static Value wrs(Value v) { return select_channel(&output, standard_output, v); }
static Value error_channel(void) { return tag_object(standard_error); }
static Value posn(void) { return SMALL(output->column); }
static Value lposn(void) { return SMALL(output->line); }
static Value interactive(void) { return truth(is_interactive()); }

const Primitive channel_primitives[] = {
    PRIMITIVE("open(file, direction)", open_file, "A channel for input, output or append."),
    PRIMITIVE("open-source(file)", open_source,
              "An input channel for text, whatever its encoding and its line ends."),
    PRIMITIVE("open-text(string)", open_text,
              "A channel that reads STRING; for nil, one that collects what is written."),
    PRIMITIVE("decoded-text(bytes)", decoded_text, "As open-source, for the bytes of a string."),
    PRIMITIVE("close(channel)", close_channel, "Closes CHANNEL. A collecting one gives its text."),
    PRIMITIVE("rds(channel)", rds, "Reads from CHANNEL, or nil for the standard one, from now on."),
    PRIMITIVE("wrs(channel)", wrs, "Writes to CHANNEL, or nil for the standard one, from now on."),
    PRIMITIVE("error-channel()", error_channel, "The channel of standard error."),
    PRIMITIVE("merge-errors()", merge_errors, "Sends standard error where standard output goes."),
    PRIMITIVE("limit-lines(count)", limit_lines,
              "Makes standard output throw to *cut* after COUNT more lines; nil for no limit."),
    PRIMITIVE("flush()", flush, "Sends on what has been written."),
    PRIMITIVE("posn()", posn, "The number of characters on the current output line."),
    PRIMITIVE("lposn()", lposn, "The number of lines written to the current output."),
    PRIMITIVE("linelength(n)", set_line_length, "Returns the line length, and sets it unless nil."),
    PRIMITIVE("interactivep()", interactive, "True if standard input and output are a terminal."),
    {0},
};
