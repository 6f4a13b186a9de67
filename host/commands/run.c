/* Runs the emulator in real time, between the console and an optional serial port. */
#include "base/message.h"
#include "commands/commands.h"
#include "commands/pacer.h"
#include "commands/program.h"
#include "serial/stream.h"
#include "ui/browser.h"
#include "ui/console.h"

#include <unistd.h>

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
    Port port;
    Stream stream;
    Pacer pacer;
    int64_t chars;
    bool stalled;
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
    console_set_controls(&run->console, is_explorer ? EXPLORER_HINTS : HINTS, is_explorer);
    return emulator_start(&run->emulator, &setup, run->problem);
}

static void print(Run *run, uint8_t code) {
    const Printed printed = console_print(&run->console, code);
    if (run->port.is_open) {
        stream_put(&run->stream, printed.text);
    }
}

/* At a screen there is always the RESET key. */
static bool is_stalled(Run *run) {
    const Console *console = &run->console;
    return !console->has_screen &&
           emulator_is_stalled(&run->emulator, console->typed.count > 0 || console->reads_stdin ||
                                                   run->port.is_open);
}

static void run_frame(Run *run) {
    run->state = emulator_frame(&run->emulator, console_keys(&run->console), run->problem);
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
    if (run->state == EMULATOR_RUNNING && is_stalled(run)) {
        run->state = EMULATOR_ENDED;
        run->stalled = true;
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
    return output_is_waiting(run) ? NEVER : later(pacer_due(&run->pacer), run->stream.line_free_at);
}

static void run_due_frames(Run *run, int64_t now) {
    if (next_frame_time(run) > now) {
        return;
    }
    for (int i = 0;
         i < FRAMES_PER_BATCH && pacer_due(&run->pacer) <= now && run->state == EMULATOR_RUNNING;
         i++) {
        run_frame(run);
        pacer_count_frame(&run->pacer, now, run->emulator.idle && run->console.typed.count == 0);
    }
}

static void switch_program(Run *run) {
    if (run->program.builtin == NULL) {
        return;
    }
    program_use_builtin(&run->program, builtin_next_program(run->program.builtin));
    console_drop_keys(&run->console);
    print(run, '\r');
    run->state = power_on(run) ? EMULATOR_RUNNING : EMULATOR_FAILED;
}

static void plot_the_view(Run *run) {
    View view = run->options->view;
    emulator_view(&run->emulator, &view);
    if (!browser_run(&run->console, view, run->options->style, run->program.palette.glyphs,
                     "Tab back", run->problem)) {
        run->state = EMULATOR_FAILED;
    }
}

static void obey(Run *run, HostKey key) {
    switch (key) {
    case HOST_RESET:
        console_drop_keys(&run->console);
        emulator_reset(&run->emulator);
        break;
    case HOST_NEXT_PROGRAM:
        switch_program(run);
        break;
    case HOST_PLOT:
        plot_the_view(run);
        break;
    case HOST_CLEAR:
        console_clear(&run->console);
        break;
    case HOST_PAUSE:
        pacer_toggle_pause(&run->pacer);
        break;
    case HOST_FASTER:
        pacer_speed_up(&run->pacer);
        break;
    case HOST_SLOWER:
        pacer_slow_down(&run->pacer);
        break;
    default:
        break;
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
    return port.in.ready ? take_keys_from_port(run) : true;
}

static bool loop(Run *run) {
    run->pacer = pacer_start(run->options->pace, events_now());
    while (!console_should_quit(&run->console)) {
        const int64_t now = events_now();
        run_due_frames(run, now);
        console_set_status(&run->console, pacer_status(&run->pacer).text);
        if (!console_flush(&run->console, run->problem)) {
            return false;
        }
        if (run->port.is_open && !stream_flush(&run->stream, &run->port, now, run->problem)) {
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
    run.port = (Port){.name = options->serial, .baud = (uint32_t)options->baud};
    if (!program_read(&run.program, options, problem)) {
        return false;
    }
    if (options->serial != NULL && !port_open(&run.port, problem)) {
        return false;
    }
    console_open(&run.console, (ConsoleWishes){.plain = options->serial == NULL,
                                               .needs_typing = run.program.builtin == NULL});
    bool ok = power_on(&run);
    if (ok) {
        ok = loop(&run);
    }
    console_close(&run.console, run.state != EMULATOR_RUNNING);
    port_close(&run.port);
    if (run.stalled && (options->pictures != OPTION_UNSET || options->chars != OPTION_UNSET)) {
        message_say(
            "stopped early, as the program will print no more; pipe in any keys that it waits for");
    }
    return ok;
}
