/* A run with nobody watching, from power-on to where its film ends. Keys come from a piped stdin.
 *
 *     take_start(take, options, &problem);
 *     while (take->state == EMULATOR_RUNNING) { take_frame(take, &problem); use(take->screen); }
 */
#ifndef COMMANDS_TAKE_H
#define COMMANDS_TAKE_H

#include "commands/program.h"
#include "teletype/caption.h"
#include "teletype/teletype.h"

/* Where a take ends, unless the program stops first. */
typedef enum {
    GOAL_COUNTS,  /* --pictures or --chars */
    GOAL_TOUR,    /* the demo's last level */
    GOAL_DEEPEST, /* the explorer's */
    GOAL_LANDING, /* the voyager's first */
    GOAL_NONE,
} Goal;

typedef enum { CUT_NOT, CUT_BY_STALL, CUT_BY_TIME } Cut;

typedef struct {
    const Options *options;
    Program program;
    Emulator emulator;
    EmulatorState state;
    Teletype screen;
    CaptionReader captions;
    Goal goal;
    Cut cut;
    Queue keys;
    bool reads_stdin;
    uint8_t last_read;
    int64_t chars, frames;
    int32_t first_level, deepest_level;
} Take;

bool take_start(Take *take, const Options *options, Problem *problem);
/* Runs one display frame. False for one that a film leaves out, as a file's keys are typed. */
bool take_frame(Take *take, Problem *problem);
/* From 0 to 1, and it never falls. For a dive it is a guess. */
double take_share_done(const Take *take);
/* Says so if it did not end where the user would expect. */
void take_explain_end(const Take *take);

#endif
