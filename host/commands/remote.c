#include "commands/remote.h"

#include "base/file.h"

#include <errno.h>

bool remote_open(Remote *remote, const Options *options, Problem *problem) {
    *remote = (Remote){.port = {.name = options->serial, .baud = (uint32_t)options->baud},
                       .log_name = options->log};
    if (!port_open(&remote->port, problem)) {
        return false;
    }
    if (options->log != NULL) {
        remote->log = fopen(options->log, "ab");
        return remote->log != NULL || file_cannot_write(remote->log_name, errno, problem);
    }
    return true;
}

void remote_close(Remote *remote) {
    port_close(&remote->port);
    if (remote->log != NULL) {
        fclose(remote->log);
    }
}

bool remote_log(Remote *remote, const uint8_t *bytes, size_t size, Problem *problem) {
    return remote->log == NULL ||
           (fwrite(bytes, 1, size, remote->log) == size && fflush(remote->log) == 0) ||
           file_cannot_write(remote->log_name, errno, problem);
}
