/* Runs the emulator in real time, between the console and an optional serial port. */
#include "commands/commands.h"
#include "commands/program.h"
#include "emulation/caption.h"
#include "serial/stream.h"
#include "ui/browser.h"
#include "ui/console.h"

#include <unistd.h>

/* Further behind than this, the machine was held up, and must not race to catch up. */
#define LONGEST_LAG (100 * MILLISECOND)
#define REAL_PACE (SECOND * MACHINE_CYCLES_PER_FRAME / MACHINE_CYCLES_PER_SECOND)
#define FASTEST_TIMED_PACE (MILLISECOND / 4)
#define SLOWEST_PACE SECOND

enum { FRAMES_PER_BATCH = 32 };

static const char *const HINTS[] = {"^C quit",   "^R reset",  "^L clear",   "^P pause",
                                    "^F faster", "^D slower", "^N program", NULL};
static const char *const EXPLORER_HINTS[] = {"^C quit",   "arrows pan", "+ - zoom", "? keys",
                                             "Tab plot",  "^N program", "^P pause", "^F faster",
                                             "^D slower", "^R reset",   "^L clear", NULL};

typedef struct {
    const Options *options;
    Problem *problem;
    Program program;
    Emulator emulator;
    EmulatorState state;
    Console console;
    CaptionReader captions;
    Port port;
    Stream stream;
    int64_t pace;
    int64_t frame_due;
    int64_t chars;
    bool paused;
} Run;

static bool power_on(Run *run) {
    const Options *options = run->options;
    Setup setup = {.ram = options->ram,
                   .load = &run->program.load,
                   .builtin = run->program.builtin,
                   .monitor = options->monitor != NULL ? run->program.monitor : NULL,
                   .seed = (int32_t)options->seed};
    if (options->seed == OPTION_UNSET) {
        const bool ask = run->console.has_person && options->serial == NULL;
        setup.seed = ask ? SEED_BY_PERSON : (uint16_t)(events_now() / 1000 ^ getpid());
    }
    const bool is_explorer = setup.builtin == builtin_find("explorer");
    run->captions = (CaptionReader){.view = options->view};
    run->console.steers = is_explorer;
    run->console.notes.hints = is_explorer ? EXPLORER_HINTS : HINTS;
    return emulator_start(&run->emulator, &setup, run->problem);
}

static void print(Run *run, uint8_t code) {
    const Printed printed = console_print(&run->console, code);
    if (run->console.steers) {
        caption_read(&run->captions, (char)code);
    }
    if (run->port.is_open) {
        stream_put(&run->stream, printed.text);
    }
}

static void run_frame(Run *run) {
    run->state = emulator_frame(&run->emulator, &run->console.typed, run->problem);
    if (run->emulator.machine.printed != MACHINE_NOTHING) {
        print(run, (uint8_t)run->emulator.machine.printed);
        run->chars++;
    }
    if (run->state != EMULATOR_FAILED && run->chars == run->options->chars) {
        run->state = EMULATOR_ENDED;
        return;
    }
    if (run->state == EMULATOR_RUNNING &&
        (int64_t)run->emulator.pictures == run->options->pictures) {
        run->state = EMULATOR_ENDED;
    }
    /* The CR that would follow the pause, or that the monitor would print. */
    if (run->state != EMULATOR_RUNNING && run->console.teletype.column > 0) {
        print(run, '\r');
    }
}

static bool output_is_waiting(const Run *run) {
    return run->console.unwritten.count > 0 || run->stream.unsent.count > 0;
}

static int64_t next_frame_time(const Run *run) {
    if (run->paused || output_is_waiting(run)) {
        return NEVER;
    }
    return run->frame_due > run->stream.line_free_at ? run->frame_due : run->stream.line_free_at;
}

static void run_due_frames(Run *run, int64_t now) {
    if (next_frame_time(run) > now) {
        return;
    }
    if (now - run->frame_due > LONGEST_LAG) {
        run->frame_due = now;
    }
    for (int i = 0; i < FRAMES_PER_BATCH && run->frame_due <= now && run->state == EMULATOR_RUNNING;
         i++) {
        run_frame(run);
        run->frame_due += run->pace;
        if (run->pace < REAL_PACE / 2 && run->emulator.idle && run->console.typed.count == 0) {
            run->frame_due = now + REAL_PACE; /* waiting for a key faster would only spin */
        }
    }
}

static void switch_program(Run *run) {
    if (run->program.builtin == NULL) {
        return;
    }
    program_use_builtin(&run->program, builtin_next_program(run->program.builtin));
    queue_drop(&run->console.typed, run->console.typed.count);
    print(run, '\r');
    run->state = power_on(run) ? EMULATOR_RUNNING : EMULATOR_FAILED;
}

static void obey(Run *run, HostKey key) {
    switch (key) {
    case HOST_RESET:
        queue_drop(&run->console.typed, run->console.typed.count);
        emulator_reset(&run->emulator);
        break;
    case HOST_NEXT_PROGRAM:
        switch_program(run);
        break;
    case HOST_PLOT:
        if (!browser_run(&run->console, run->captions.view, run->options->style,
                         run->program.palette.glyphs, "Tab back", run->problem)) {
            run->state = EMULATOR_FAILED;
        }
        break;
    case HOST_CLEAR:
        teletype_init(&run->console.teletype);
        break;
    case HOST_PAUSE:
        run->paused = !run->paused;
        break;
    case HOST_FASTER:
        run->pace = run->pace > FASTEST_TIMED_PACE ? run->pace / 2 : 0;
        break;
    case HOST_SLOWER:
        if (run->pace < SLOWEST_PACE) {
            run->pace = run->pace > 0 ? run->pace * 2 : FASTEST_TIMED_PACE;
        }
        break;
    default:
        break;
    }
}

static void show_status(Run *run) {
    ScreenNotes *notes = &run->console.notes;
    if (run->paused || run->pace == 0) {
        snprintf(notes->status, sizeof notes->status, run->paused ? "paused" : "flat out");
    } else {
        snprintf(notes->status, sizeof notes->status, "%.4g ms", (double)run->pace / MILLISECOND);
    }
}

static bool take_keys_from_port(Run *run) {
    uint8_t bytes[256];
    const int32_t count = port_read(&run->port, bytes, sizeof bytes, run->problem);
    for (int32_t i = 0; i < count && queue_room(&run->console.typed) > 0; i++) {
        console_type(&run->console, bytes[i] & 0x7F);
    }
    return count != PORT_LOST;
}

static bool wait_for_events(Run *run) {
    const int fd = run->port.is_open ? run->port.fd : NO_FD;
    const bool has_room = queue_room(&run->console.typed) > QUEUE_CAPACITY / 2;
    PortWatches port = {.in.fd = has_room ? fd : NO_FD,
                        .out.fd = run->stream.unsent.count > 0 ? fd : NO_FD};
    obey(run, console_wait(&run->console, &port, next_frame_time(run)));
    return !port.in.ready || take_keys_from_port(run);
}

static bool loop(Run *run) {
    run->frame_due = events_now();
    while (!console_should_quit(&run->console)) {
        const int64_t now = events_now();
        run_due_frames(run, now);
        show_status(run);
        if (!console_flush(&run->console, run->problem) ||
            (run->port.is_open && !stream_flush(&run->stream, &run->port, now, run->problem))) {
            return false;
        }
        if (run->state != EMULATOR_RUNNING && !output_is_waiting(run)) {
            return run->state == EMULATOR_ENDED;
        }
        if (!wait_for_events(run)) {
            return false;
        }
    }
    return true;
}

bool command_run(const Options *options, Problem *problem) {
    static Run run;
    run.options = options;
    run.problem = problem;
    run.pace = options->pace;
    run.port = (Port){.name = options->serial, .baud = (uint32_t)options->baud};
    if (!program_read(&run.program, options, problem) ||
        (options->serial != NULL && !port_open(&run.port, problem))) {
        return false;
    }
    console_open(&run.console, (ConsoleWishes){.hints = HINTS,
                                               .plain = options->serial == NULL,
                                               .needs_typing = run.program.builtin == NULL});
    const bool ok = power_on(&run) && loop(&run);
    console_close(&run.console, run.state != EMULATOR_RUNNING);
    port_close(&run.port);
    return ok;
}
