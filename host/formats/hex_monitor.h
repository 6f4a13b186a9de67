/* Monitor hex, read as the Woz Monitor would read it, except that what the monitor would
 * silently misread is refused. What follows the last run command, and any BASIC, becomes keys. */
#ifndef FORMATS_HEX_MONITOR_H
#define FORMATS_HEX_MONITOR_H

#include "formats/hex_parser.h"

/* `keys` is the same line as it would be typed, with its comment and its CR. */
bool hex_monitor_line(HexParser *parser, const char *line, const char *keys);
bool hex_monitor_finish(HexParser *parser);

#endif
