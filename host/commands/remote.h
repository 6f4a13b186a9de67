/* A real machine at the end of a serial port, and the log of what it sends. */
#ifndef COMMANDS_REMOTE_H
#define COMMANDS_REMOTE_H

#include "cli/options.h"
#include "serial/port.h"

typedef struct {
    Port port;
    FILE *log; /* or NULL */
    const char *log_name;
} Remote;

bool remote_open(Remote *remote, const Options *options, Problem *problem);
void remote_close(Remote *remote);
bool remote_log(Remote *remote, const uint8_t *bytes, size_t size, Problem *problem);

#endif
