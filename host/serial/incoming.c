#include "serial/incoming.h"

char incoming_decode(Incoming *state, uint8_t byte) {
    const Incoming before = *state;
    byte &= 0x7F;
    if (byte == '\r') {
        *state = before == INCOMING_CR_LF ? INCOMING_CR_LF_CR : INCOMING_CR;
        return before == INCOMING_CR_LF ? 0 : '\r';
    }
    if (byte == '\n' && before != INCOMING_TEXT) {
        /* After CR LF CR, an LF shows that the second CR began a line end of its own. */
        *state = INCOMING_CR_LF;
        return before == INCOMING_CR_LF_CR ? '\r' : 0;
    }
    *state = INCOMING_TEXT;
    return (char)(byte < ' ' ? 0 : byte);
}
