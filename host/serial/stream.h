/* Text on its way down a serial line, handed over no faster than the line carries it, so
 * that the far end and the local screen stay in step. Times are in nanoseconds. */
#ifndef SERIAL_STREAM_H
#define SERIAL_STREAM_H

#include "base/queue.h"
#include "serial/port.h"

typedef struct {
    Queue unsent;
    int64_t line_free_at;
} Stream;

/* Sends each newline as CR LF. */
void stream_put(Stream *stream, const char *text);
/* Writes what the port will take. Returns false if the port is lost. */
bool stream_flush(Stream *stream, Port *port, int64_t now, Problem *problem);

#endif
