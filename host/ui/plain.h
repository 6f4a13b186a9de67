/* Text for a stdout that is not a terminal. */
#ifndef UI_PLAIN_H
#define UI_PLAIN_H

#include "base/queue.h"

/* Writes as much as stdout takes without blocking. Returns 0 or an errno; EPIPE when the
 * reader has gone, even if there was nothing to write. */
int plain_flush(Queue *text);

#endif
