/* apple1term as the screen and keyboard of a real machine. */
#ifndef COMMANDS_ATTACH_H
#define COMMANDS_ATTACH_H

#include "commands/remote.h"

/* Returns when the user quits. */
bool attach_serve(Remote *remote, const Options *options, Problem *problem);

#endif
