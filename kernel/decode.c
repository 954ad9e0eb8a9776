/*
 * Text as people save it, turned into UTF-8 with plain line ends.
 *
 * UTF-16 is known by its byte-order mark, or by a zero among its first two bytes. In other text, a
 * byte that is not part of a UTF-8 character is taken as Windows-1252, which includes Latin-1.
 */
#include "channel.h"

enum { BYTE_ORDER_MARK = 0xFEFF, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00 };

typedef enum { UNKNOWN, BYTES, LITTLE_ENDIAN_16, BIG_ENDIAN_16 } Encoding;

typedef struct Decoder {
    Channel *bytes;
    Encoding encoding;
    bool after_return;
} Decoder;

static Encoding find_encoding(Channel *bytes) {
    int first = peek_byte(bytes, 0);
    int second = peek_byte(bytes, 1);
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) return LITTLE_ENDIAN_16;
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) return BIG_ENDIAN_16;
    return BYTES;
}

static int next_from_bytes(Channel *bytes) {
    static const uint_least16_t windows[] = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    size_t start = bytes->position;
    int code = next_character(bytes);
    return code >= 0x80 && code < 0xA0 && bytes->position == start + 1 ? windows[code - 0x80]
                                                                       : code;
}

static int peek_unit(const Decoder *decoder) {
    int high = decoder->encoding == LITTLE_ENDIAN_16;
    if (peek_byte(decoder->bytes, 1) == EOF) return EOF;
    return peek_byte(decoder->bytes, high) << 8 | peek_byte(decoder->bytes, !high);
}

static bool is_surrogate(int unit, int kind) { return (unit & ~0x3FF) == kind; }

static int next_code(const Decoder *decoder) {
    if (decoder->encoding == BYTES) return next_from_bytes(decoder->bytes);
    int unit = peek_unit(decoder);
    if (unit != EOF) decoder->bytes->position += 2;
    if (!is_surrogate(unit, HIGH_SURROGATE) || !is_surrogate(peek_unit(decoder), LOW_SURROGATE))
        return unit;
    return 0x10000 + ((unit - HIGH_SURROGATE) << 10) + next_code(decoder) - LOW_SURROGATE;
}

static bool decode_character_into(Channel *channel) {
    Decoder *decoder = channel->decoder;
    int code = next_code(decoder);
    if (code == EOF) return false;
    if (code != BYTE_ORDER_MARK && !(code == '\n' && decoder->after_return))
        add_character(channel, code == '\r' ? '\n' : code);
    decoder->after_return = code == '\r';
    return true;
}

/* Most text needs no decoding. */
static void copy_plain_text(Channel *channel) {
    Decoder *decoder = channel->decoder;
    Channel *bytes = decoder->bytes;
    if (decoder->encoding != BYTES || decoder->after_return) return;
    size_t end = bytes->position;
    while (end < bytes->length && (uint8_t)bytes->text[end] < 0x80 && bytes->text[end] != '\r')
        end++;
    add_text(channel, bytes->text + bytes->position, end - bytes->position);
    bytes->position = end;
}

/* Decodes all that has arrived, and waits only if that is nothing. */
static bool refill_decoded(Channel *channel) {
    Decoder *decoder = channel->decoder;
    Channel *bytes = decoder->bytes;
    if (decoder->encoding == UNKNOWN) decoder->encoding = find_encoding(bytes);
    if (!decode_character_into(channel)) return false;
    do copy_plain_text(channel);
    while (bytes->position < bytes->length && decode_character_into(channel));
    bytes->position = bytes->length = 0;
    return true;
}

Channel *decoding_channel(Channel *bytes) {
    Channel *channel = text_channel(true);
    channel->name = bytes->name;
    channel->file = bytes->file;
    channel->refill = refill_decoded;
    channel->decoder = allocate(sizeof(Decoder));
    channel->decoder->bytes = bytes;
    return channel;
}
