/* The serial line of a run, if it has one: a terminal that text streams to, or a relay. */
#ifndef COMMANDS_LINE_H
#define COMMANDS_LINE_H

#include "cli/options.h"
#include "serial/echo_watch.h"
#include "serial/relay.h"
#include "serial/stream.h"
#include "ui/console.h"

typedef struct {
    bool is_open, is_relay;
    Link link;
    Relay relay;
    Stream stream;
    EchoWatch echo;
} Line;

/* Without --serial it stays closed, and the other calls do nothing. */
bool line_open(Line *line, const Options *options, Problem *problem);
void line_close(Line *line);

void line_put(Line *line, Printed printed);
bool line_flush(Line *line);
bool line_is_behind(const Line *line);
/* When it can carry another character. */
int64_t line_free_at(const Line *line);
bool line_brings_keys(const Line *line);

/* What to wait for, and until when at the latest. */
PortWatches line_watches(const Line *line, const Console *console);
int64_t line_due(const Line *line);
/* Call it after each wait. It types what the far end typed. */
bool line_serve(Line *line, const PortWatches *watches, Console *console);

#endif
