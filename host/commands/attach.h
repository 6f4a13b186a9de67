/* apple1term as the screen and keyboard of a real machine. */
#ifndef COMMANDS_ATTACH_H
#define COMMANDS_ATTACH_H

#include "cli/options.h"

/* Returns when the user quits. */
bool attach_serve(Link *link, const Options *options, Problem *problem);

#endif
