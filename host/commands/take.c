#include "commands/take.h"

#include "base/message.h"
#include "ui/input.h"

#include <math.h>
#include <unistd.h>

/* As in a run down a pipe, so that the same keys are typed at the same emulated moment. */
#define IDLE_WAIT (SECOND * MACHINE_CYCLES_PER_FRAME / MACHINE_CYCLES_PER_SECOND)

enum {
    FRAMES_BETWEEN_READS = 32,
    FRAMES_PER_MINUTE = 60 * MACHINE_CYCLES_PER_SECOND / MACHINE_CYCLES_PER_FRAME,
    MINUTES_WITH_NO_GOAL = 5,
    MINUTES_FOR_A_DIVE = 60,
    TOUR_PICTURES = 5,
    FIRST_LANDING_LEVEL = 20, /* at most, from home */
};

static void read_keys(Take *take, int64_t patience) {
    if (take->reads_stdin && queue_room(&take->keys) >= INPUT_MOST_KEYS) {
        take->reads_stdin = input_wait(&take->keys, &take->last_read, patience);
    }
}

static Goal goal_for(const Options *options, const Linked *builtin) {
    if (options->pictures != OPTION_UNSET || options->chars != OPTION_UNSET) {
        return GOAL_COUNTS;
    }
    if (linked_is(builtin, "voyager")) {
        return GOAL_LANDING;
    }
    if (linked_is(builtin, "explorer")) {
        return GOAL_DEEPEST;
    }
    return linked_is(builtin, "demo") ? GOAL_TOUR : GOAL_NONE;
}

bool take_start(Take *take, const Options *options, Problem *problem) {
    Program *program = &take->program;
    if (!program_read(program, options, problem)) {
        return false;
    }
    take->options = options;
    take->goal = goal_for(options, program->builtin);
    take->first_level = options->view.place.level;
    take->deepest_level = take->first_level;
    take->reads_stdin = !isatty(STDIN_FILENO);
    teletype_init(&take->screen);
    read_keys(take, INPUT_FIRST_WAIT);
    const Setup setup = program_setup(program, options, false);
    return emulator_start(&take->emulator, &setup, problem);
}

static void print(Take *take, uint8_t code) {
    const Caption *caption = &take->captions.latest;
    teletype_put(&take->screen, code);
    take->chars++;
    if (caption_read(&take->captions, code) && caption->level > take->deepest_level) {
        take->deepest_level = caption->level;
    }
}

static bool is_at_goal(const Take *take, bool ends_picture) {
    const int64_t pictures = (int64_t)take->emulator.pictures;
    switch (take->goal) {
    case GOAL_COUNTS:
        return take->chars == take->options->chars || pictures == take->options->pictures;
    case GOAL_TOUR:
        return pictures == TOUR_PICTURES;
    case GOAL_DEEPEST:
        return ends_picture && take->captions.latest.level == VIEW_DEEPEST;
    case GOAL_LANDING:
        return ends_picture && take->captions.latest.period > 0;
    default:
        return false;
    }
}

static int32_t most_minutes(const Take *take) {
    return take->goal == GOAL_NONE ? MINUTES_WITH_NO_GOAL : MINUTES_FOR_A_DIVE;
}

static Cut reason_to_cut(Take *take) {
    if (emulator_is_stalled(&take->emulator, false, take->keys.count > 0 || take->reads_stdin)) {
        return CUT_BY_STALL;
    }
    const bool is_late = take->frames >= (int64_t)most_minutes(take) * FRAMES_PER_MINUTE;
    return is_late && take->goal != GOAL_COUNTS ? CUT_BY_TIME : CUT_NOT;
}

bool take_frame(Take *take, Problem *problem) {
    static Queue nobody;
    Emulator *emulator = &take->emulator;
    const uint64_t pictures = emulator->pictures;
    take->state = emulator_frame(emulator, &nobody, &take->keys, problem);
    if (emulator->machine.printed != MACHINE_NOTHING) {
        print(take, (uint8_t)emulator->machine.printed);
    }
    const bool is_filmed = !typist_is_hurrying(&emulator->typist);
    take->frames += is_filmed;
    if (take->state != EMULATOR_RUNNING) {
        return is_filmed;
    }
    if (is_at_goal(take, emulator->pictures > pictures)) {
        take->state = EMULATOR_ENDED;
        return is_filmed;
    }
    take->cut = reason_to_cut(take);
    if (take->cut != CUT_NOT) {
        take->state = EMULATOR_ENDED;
    } else if (is_filmed && emulator->idle && take->keys.count == 0) {
        read_keys(take, IDLE_WAIT);
    } else if (take->frames % FRAMES_BETWEEN_READS == 0) {
        read_keys(take, 0);
    }
    return is_filmed;
}

static double share_of(int64_t done, int64_t whole) {
    return whole > 0 ? fmin((double)done / (double)whole, 1) : 0;
}

double take_share_done(const Take *take) {
    const int64_t pictures = (int64_t)take->emulator.pictures;
    const int32_t first = take->first_level;
    const int32_t descent = take->deepest_level - first;
    switch (take->goal) {
    case GOAL_COUNTS:
        return fmax(share_of(take->chars, take->options->chars),
                    share_of(pictures, take->options->pictures));
    case GOAL_TOUR:
        return share_of(pictures, TOUR_PICTURES);
    case GOAL_DEEPEST:
        return share_of(descent, VIEW_DEEPEST + 1 - first);
    case GOAL_LANDING:
        /* The copies near a view are about twice as deep as it is. */
        return share_of(descent, later(descent + 2, later(FIRST_LANDING_LEVEL - first, first)));
    default:
        return share_of(take->frames, (int64_t)MINUTES_WITH_NO_GOAL * FRAMES_PER_MINUTE);
    }
}

void take_explain_end(const Take *take) {
    program_explain_end(&take->program, take->options, take->cut == CUT_BY_STALL);
    if (take->cut == CUT_BY_TIME) {
        message_say("stopped after %d emulated minutes; give --chars or --pictures for more",
                    most_minutes(take));
    }
}
