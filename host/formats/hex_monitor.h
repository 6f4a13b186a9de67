/* Monitor hex, read as the Woz Monitor would read it, except that what the monitor would
 * silently misread is refused. */
#ifndef FORMATS_HEX_MONITOR_H
#define FORMATS_HEX_MONITOR_H

#include "formats/hex_parser.h"

bool hex_monitor_line(HexParser *parser, const char *line);
bool hex_monitor_finish(HexParser *parser);

#endif
