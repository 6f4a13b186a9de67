#include "formats/hex_glued.h"

#include <ctype.h>
#include <string.h>

enum { BYTE_DIGITS = 2, ADDRESS_DIGITS = 4 };

static size_t count_digits(const uint8_t *text, size_t size) {
    size_t count = 0;
    while (count < size && isxdigit(text[count])) {
        count++;
    }
    return count;
}

/* Nothing but an address, bytes, more colons and R, which no title or key line is. */
static bool is_glued(const uint8_t *line, size_t size) {
    size_t colons = 0;
    for (size_t i = 0; i < size; i++) {
        if (!isxdigit(line[i]) && line[i] != ' ' && line[i] != ':' && line[i] != 'R') {
            return false;
        }
        colons += line[i] == ':';
    }
    return colons > 1 && count_digits(line, size) == ADDRESS_DIGITS &&
           line[ADDRESS_DIGITS] == ':' && memchr(line, ' ', size) != NULL;
}

/* A line ended after a byte that runs straight into a colon, "0400:" or "0300R". */
static bool ends_line(const uint8_t *word, size_t size) {
    const size_t digits = count_digits(word, size);
    const uint8_t next = digits < size ? word[digits] : 0;
    return digits == BYTE_DIGITS
               ? next == ':'
               : digits == BYTE_DIGITS + ADDRESS_DIGITS && (next == ':' || next == 'R');
}

static size_t copy_line(const uint8_t *line, size_t size, uint8_t *out) {
    const bool splits = is_glued(line, size);
    size_t length = 0;
    for (size_t i = 0; i < size; i++) {
        if (splits && i > BYTE_DIGITS && !isxdigit(line[i - BYTE_DIGITS - 1]) &&
            ends_line(line + i - BYTE_DIGITS, size - i + BYTE_DIGITS)) {
            out[length++] = '\n';
        }
        out[length++] = line[i];
    }
    return length;
}

size_t hex_unglue(const Contents *text, uint8_t *out) {
    static const uint8_t BYTE_ORDER_MARK[] = {0xEF, 0xBB, 0xBF};
    const bool is_marked = text->size >= sizeof BYTE_ORDER_MARK &&
                           memcmp(text->bytes, BYTE_ORDER_MARK, sizeof BYTE_ORDER_MARK) == 0;
    size_t start = is_marked ? sizeof BYTE_ORDER_MARK : 0;
    size_t length = start;
    memcpy(out, BYTE_ORDER_MARK, length);
    for (size_t i = start; i < text->size; i++) {
        if (text->bytes[i] == '\r' || text->bytes[i] == '\n') {
            length += copy_line(text->bytes + start, i - start, out + length);
            out[length++] = text->bytes[i];
            start = i + 1;
        }
    }
    return length + copy_line(text->bytes + start, text->size - start, out + length);
}
