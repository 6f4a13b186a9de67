#include "serial/stream.h"

#include "base/units.h"

void stream_put(Stream *stream, const char *text) {
    for (; *text != '\0'; text++) {
        if (*text == '\n') {
            queue_put(&stream->unsent, '\r');
        }
        queue_put(&stream->unsent, (uint8_t)*text);
    }
}

bool stream_flush(Stream *stream, Port *port, int64_t now, Problem *problem) {
    const uint8_t *bytes = NULL;
    const size_t size = queue_peek(&stream->unsent, QUEUE_CAPACITY, &bytes);
    const int32_t sent = size > 0 ? port_write(port, bytes, size, problem) : 0;
    if (sent > 0) {
        queue_drop(&stream->unsent, (size_t)sent);
        stream->line_free_at = later(stream->line_free_at, now) + sent * byte_time(port->baud);
    }
    return sent != PORT_LOST;
}
