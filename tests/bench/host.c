#include "base/events.h"
#include "bench/bench.h"
#include "emulation/emulator.h"
#include "support/child.h"

static char text[1 << 16];

static void report_load(const char *where, Child *child, int64_t start) {
    char name[64];
    REQUIRE(child_finish(child) == 0);
    const double seconds = (double)(events_now() - start) / SECOND;
    snprintf(name, sizeof name, "share of a core, %s, %%", where);
    bench_figure(name, 100 * child->cpu_seconds / seconds, 2, "under 3");
    snprintf(name, sizeof name, "peak memory, %s, MB", where);
    bench_figure(name, child->peak_megabytes, 1, "under 10");
}

static void bench_pace(void) {
    enum { TITLE_AND_MORE = 130, ROWS = 20, ROW_BYTES = 41 };
    Child child;
    const int64_t start = events_now();
    child_start(&child, "--seed 1 --pictures 1");
    read_text(child.out, text, TITLE_AND_MORE + 1, LONG_SILENCE_MS);
    const int64_t first = events_now();
    read_text(child.out, text, ROWS * ROW_BYTES + 1, LONG_SILENCE_MS);
    bench_figure("mean pace over 800 characters, ms",
                 (double)(events_now() - first) / MILLISECOND / (ROWS * 40), 3, "15.84 to 16.16");
    report_load("pipe", &child, start);
}

static void bench_screen(void) {
    Child child;
    Pty pty;
    pty_open(&pty);
    setenv("TERM", "xterm", 1);
    const int64_t start = events_now();
    child_start(&child, "--seed 1 --pictures 1 <%s >%s", pty.name, pty.name);
    while (read_text(pty.master, text, sizeof text, 600) == sizeof text - 1) {
    }
    report_load("ncurses", &child, start);
    pty_close(&pty);
}

static void bench_flat_out(const char *rom) {
    enum { PICTURES = 50 };
    static Emulator emulator;
    static Load load;
    static Queue no_keys;
    Problem problem;
    const Setup setup = {.ram = RAM_32K, .load = &load, .builtin = builtin_find(rom), .seed = 1};
    builtin_load(setup.builtin, (Patches){0}, &load);
    emulator.pictures = 0;
    REQUIRE(emulator_start(&emulator, &setup, &problem));
    while (emulator.pictures < PICTURES) {
        REQUIRE(emulator_frame(&emulator, &no_keys, &no_keys, &problem) == EMULATOR_RUNNING);
    }
    Child child;
    const int64_t start = events_now();
    child_start(&child, "--rom %s --seed 1 --pace 0 --pictures %d >/dev/null", rom, PICTURES);
    REQUIRE(child_finish(&child) == 0);
    const double real_seconds = (double)emulator.machine.cpu.cycles / MACHINE_CYCLES_PER_SECOND;
    char name[64];
    snprintf(name, sizeof name, "--pace 0, %s, times the real machine", rom);
    bench_figure(name, real_seconds * SECOND / (double)(events_now() - start), 0, "at least 100");
}

void bench_host(void) {
    bench_pace();
    bench_screen();
    bench_flat_out("demo");
    bench_flat_out("explorer");
}
