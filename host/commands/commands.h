/* What apple1term can be asked to do. Each returns false with a problem, and has given the
 * terminal back by then. */
#ifndef COMMANDS_COMMANDS_H
#define COMMANDS_COMMANDS_H

#include "cli/options.h"

bool command_run(const Options *options, Problem *problem);
bool command_attach(const Options *options, Problem *problem);
bool command_film(const Options *options, Problem *problem);
bool command_plot(const Options *options, Problem *problem);
bool command_upload(const Options *options, Problem *problem);

#endif
