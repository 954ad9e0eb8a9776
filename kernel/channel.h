/*
 * Channels, and the reader and printer that use them.
 *
 * An input channel keeps all the text it has read, so that a statement can be echoed and an error
 * can show its line. An output channel writes to its file, or collects text if it has none.
 */
#ifndef REDSTART_CHANNEL_H
#define REDSTART_CHANNEL_H

#include "lisp.h"

typedef struct Channel {
    Type type;
    bool is_input, is_open;
    Value name;
    FILE *file;
    bool (*refill)(struct Channel *); /* adds text, or says that there is none; null at the end */
    struct Decoder *decoder;
    char *text;
    size_t length, capacity;
    size_t position;   /* of the next byte to read */
    size_t counted;    /* the position up to which lines have been counted */
    long line, column; /* both from 0 */
} Channel;

/* channels.c */
extern Channel *input, *output, *standard_input;
extern long line_length;
void start_channels(void);
Channel *text_channel(bool is_input);
Value open_file(Value name, Value direction);
void add_text(Channel *channel, const char *bytes, size_t length);
void add_character(Channel *channel, int code);
void write_bytes(Channel *channel, const char *bytes, size_t length);
void write_text(Channel *channel, const char *text);
Value collected_text(const Channel *channel);

/* input.c */
bool is_blank(int code);
int peek_byte(Channel *channel, size_t ahead);
int peek_character(Channel *channel);
int next_character(Channel *channel);

/* decode.c */
Channel *decoding_channel(Channel *bytes);

/* read.c */
Value read_value(Channel *channel);
Value load_lisp_file(Value path);

/* print.c */
void print_value(Channel *channel, Value value, bool escaped);
void print_briefly(Channel *channel, Value value, long budget);
Value printed_text(Value value, bool escaped);

#endif
