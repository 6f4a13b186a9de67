/* The program that the options name, read from its files and ready to run or upload. */
#ifndef COMMANDS_PROGRAM_H
#define COMMANDS_PROGRAM_H

#include "cli/options.h"
#include "emulation/emulator.h"

typedef struct {
    Load load;
    const Builtin *builtin; /* NULL for another program */
    Palette palette;
    View view;
    uint8_t monitor[MONITOR_SIZE];
} Program;

bool program_read(Program *program, const Options *options, Problem *problem);
/* Loads a built-in image with the palette and view of the options. */
void program_use_builtin(Program *program, const Builtin *builtin);

#endif
