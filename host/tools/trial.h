/* Switches on an emulated board with a ROM dump in its socket, and notes what it does. */
#ifndef TOOLS_TRIAL_H
#define TOOLS_TRIAL_H

#include "tools/placement.h"

enum { TRIAL_TEXT = 1024 };

typedef struct {
    const uint8_t *bytes;
    size_t size;
    int32_t bank; /* DUMP_NO_BANK for an 8K chip, or a flat 32K one */
} Chip;

typedef struct {
    char text[TRIAL_TEXT];
    size_t length;
    bool crashed;
    bool executed[DUMP_LARGEST]; /* by chip offset */
} Conduct;

typedef struct {
    bool starts;      /* RESET leads to output, or to a wait for keys */
    bool has_monitor; /* at RESET, or failing that at $FF00 */
    Conduct at_reset;
    Conduct in_monitor;
} Trial;

void trial_run(Chip chip, Trial *trial);
/* Whether the chip shows at `origin`, and the monitor's R, if there is a monitor, arrives there. */
bool trial_reaches(Chip chip, uint16_t origin);

#endif
