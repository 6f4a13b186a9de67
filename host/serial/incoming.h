/* What a serial bridge sends, turned back into what the Apple I printed. Starts zeroed. */
#ifndef SERIAL_INCOMING_H
#define SERIAL_INCOMING_H

#include <stdint.h>

typedef enum { INCOMING_TEXT, INCOMING_CR, INCOMING_CR_LF, INCOMING_CR_LF_CR } Incoming;

/* Returns a printing code, CR, or 0 for nothing. Bridges send a CR as CR, CR LF or CR LF CR.
 * Case is kept: an echo of b for B is a fault. */
char incoming_decode(Incoming *state, uint8_t byte);

#endif
