#include "ui/plain.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <unistd.h>

int plain_flush(Queue *text) {
    do {
        struct pollfd out = {.fd = STDOUT_FILENO, .events = POLLOUT};
        if (poll(&out, 1, 0) <= 0) {
            return 0;
        }
        if (text->count == 0) {
            return (out.revents & (POLLERR | POLLHUP)) != 0 ? EPIPE : 0;
        }
        /* A writable pipe has room for PIPE_BUF bytes. */
        const uint8_t *bytes = NULL;
        const size_t size = queue_peek(text, PIPE_BUF, &bytes);
        const ssize_t written = write(STDOUT_FILENO, bytes, size);
        if (written < 0) {
            return errno == EAGAIN || errno == EINTR ? 0 : errno;
        }
        queue_drop(text, (size_t)written);
    } while (text->count > 0);
    return 0;
}
