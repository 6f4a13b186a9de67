/* The command that returns to the view that was on the screen. */
#ifndef COMMANDS_WAY_BACK_H
#define COMMANDS_WAY_BACK_H

#include "cli/options.h"
#include "emulation/emulator.h"
#include "teletype/caption.h"

/* Prints nothing before the first picture. */
void way_back_print(const Options *options, const Emulator *emulator, const Caption *caption);
void way_back_print_plot(const Options *options, const View *view);

#endif
