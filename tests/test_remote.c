/* --attach and --upload as the user runs them, on pseudo-terminals and the real clock. */
#include "base/events.h"
#include "support/check.h"
#include "support/child.h"
#include "support/monitor_model.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#define SCRATCH(name) BUILD_DIR "/tests/remote." name

static MonitorModel model;
static Child child;
static Pty pty;
static char text[8192];

static void assert_reads(int fd, const char *expected) {
    read_text(fd, text, strlen(expected) + 1, LONG_SILENCE_MS);
    assert_string_equal(text, expected);
}

/* A key that comes out at the far end shows that the port is open and raw. */
static void await_connection(void) {
    write_text(child.in, "x");
    assert_reads(pty.master, "X");
}

/* Frames come faster than on the real machine, so a busy test machine loses no keys. */
static void serve_until_running(bool echo) {
    const int64_t limit = events_now() + LONG_SILENCE_MS * MILLISECOND;
    struct pollfd ended = {.fd = child.out};
    while (model.running == MODEL_NONE && (!echo || poll(&ended, 1, 0) == 0)) {
        assert_true(events_now() < limit);
        if (read_text(pty.master, text, 2, 10) == 1) {
            model_press(&model, (uint8_t)text[0]);
        }
        for (int32_t code; (code = model_frame(&model)) != MODEL_NONE;) {
            if (echo) {
                write_text(pty.master, code == '\r' ? "\r\n\r" : (char[]){(char)code, 0});
            }
        }
    }
}

static void start_upload(const char *arguments) {
    write_file(SCRATCH("hex"), "307: A9 01 60\n308R\n");
    model_power_on(&model, RAM_4K, 1);
    child_start(&child, "--serial %s --upload %s", pty.name, arguments);
}

static void assert_holds_and_runs(const char *name, uint16_t origin) {
    Contents image = built_file(name);
    assert_memory_equal(&model.machine.bus.memory[origin], image.bytes, image.size);
    assert_int_equal(model.running, origin);
    file_release(&image);
}

TEST(attach_shows_what_the_display_would_and_logs_what_came) {
    static const char SENT[] = "hello~\r\n\r0123456789012345678901234567890123456789AB";
    write_file(SCRATCH("log"), "before\n");
    pty_open(&pty);
    child_start(&child, "--serial %s --attach --chars 49 --log " SCRATCH("log"), pty.name);
    await_connection();
    write_text(pty.master, SENT);
    assert_reads(child.out, "HELLO^\n0123456789012345678901234567890123456789\nAB");
    assert_int_equal(child_finish(&child), 0);
    Contents log = built_file("tests/remote.log");
    assert_int_equal(log.size, strlen("before\n") + strlen(SENT));
    assert_memory_equal(log.bytes + strlen("before\n"), SENT, strlen(SENT));
    file_release(&log);
    pty_close(&pty);
}

TEST(attach_folds_and_paces_pasted_keys) {
    pty_open(&pty);
    child_start(&child, "--serial %s --attach", pty.name);
    await_connection();
    const int64_t start = events_now();
    write_text(child.in, "280\x7f\b: a9\r\nr");
    assert_reads(pty.master, "280__: A9\rR");
    /* Nine keys at a display slot each, and a line's answer. A slow machine only adds to it. */
    assert_true(events_now() - start >= (9 * 17 + 185) * MILLISECOND);
    kill(child.pid, SIGINT);
    assert_int_equal(child_finish(&child), 0);
    pty_close(&pty);
}

static void plug_in(void) {
    unlink(SCRATCH("port"));
    REQUIRE(symlink(pty.name, SCRATCH("port")) == 0);
}

TEST(attach_reconnects_and_keeps_what_was_typed) {
    pty_open(&pty);
    plug_in();
    child_start(&child, "--serial " SCRATCH("port") " --attach --chars 4");
    await_connection();
    unlink(SCRATCH("port"));
    pty_close(&pty);
    assert_reads(child.err, "apple1term: " SCRATCH("port") ": unplugged\n");
    write_text(child.in, "k");
    sleep_ms(1000);
    pty_open(&pty);
    plug_in();
    assert_reads(pty.master, "K");
    write_text(pty.master, "BACK");
    assert_reads(child.out, "BACK");
    assert_int_equal(child_finish(&child), 0);
    assert_between(child.cpu_seconds, 0, 0.5);
    unlink(SCRATCH("port"));
    pty_close(&pty);
}

TEST(upload_types_the_demo_runs_it_and_exits) {
    pty_open(&pty);
    start_upload("");
    serve_until_running(true);
    assert_int_equal(child_finish(&child), 0);
    assert_contains(child.message, "from $0280 verified");
    assert_holds_and_runs("rom/demo-0280.bin", 0x280);
    pty_close(&pty);
}

TEST(upload_puts_the_explorer_where_there_is_ram) {
    pty_open(&pty);
    start_upload("--rom explorer");
    model_power_on(&model, RAM_8K, 1);
    serve_until_running(true);
    assert_int_equal(child_finish(&child), 0);
    assert_holds_and_runs("rom/explorer-1000.bin", 0x1000);
    pty_close(&pty);
}

TEST(upload_on_a_terminal_shows_progress_and_then_attaches) {
    Pty terminal;
    char arguments[512];
    pty_open(&terminal);
    pty_open(&pty);
    setenv("TERM", "xterm", 1);
    snprintf(arguments, sizeof arguments,
             "--load " SCRATCH("hex") " --char-delay 30 --chars 5 <%s >%s 2>&1", terminal.name,
             terminal.name);
    start_upload(arguments);
    serve_until_running(false);
    read_text(terminal.master, text, sizeof text, 1000);
    assert_contains(text, " left");
    write_text(pty.master, "HELLO");
    read_text(terminal.master, text, sizeof text, 1000);
    assert_contains(text, "HELLO");
    assert_int_equal(child_finish(&child), 0);
    pty_close(&pty);
    pty_close(&terminal);
}

TEST(upload_without_echo_says_that_nothing_was_verified) {
    pty_open(&pty);
    start_upload("--load " SCRATCH("hex") " --char-delay 1 --line-delay 1");
    serve_until_running(false);
    assert_int_equal(child_finish(&child), 0);
    assert_contains(child.message, "nothing was verified");
    assert_memory_equal(&model.machine.bus.memory[0x307], "\xA9\x01\x60", 3);
    assert_int_equal(model.running, 0x308);
    pty_close(&pty);
}

TEST(an_interrupted_or_unplugged_upload_fails) {
    pty_open(&pty);
    start_upload("");
    assert_reads(pty.master, "\x1B");
    kill(child.pid, SIGINT);
    assert_int_equal(child_finish(&child), -SIGINT);
    assert_contains(child.message, "interrupted");
    pty_close(&pty);

    pty_open(&pty);
    start_upload("");
    assert_reads(pty.master, "\x1B");
    pty_close(&pty);
    assert_int_equal(child_finish(&child), 1);
    assert_contains(child.message, "unplugged");
}

TEST(a_file_that_would_break_the_monitor_is_refused_before_a_byte_is_sent) {
    pty_open(&pty);
    write_file(SCRATCH("bad"), "24: 01\n");
    start_upload("--load " SCRATCH("bad"));
    assert_int_equal(child_finish(&child), 1);
    assert_contains(child.message, "the monitor's variables");
    assert_int_equal(read_text(pty.master, text, sizeof text, 0), 0);
    pty_close(&pty);
}

TEST(upload_names_a_stuck_bit_and_runs_nothing) {
    pty_open(&pty);
    start_upload("--load " SCRATCH("hex"));
    model.stuck_at = 0x309;
    serve_until_running(true);
    assert_int_equal(child_finish(&child), 1);
    assert_contains(child.message, "$0309 reads 61 after storing 60");
    assert_int_equal(model.running, MODEL_NONE);
    pty_close(&pty);
}

TEST(a_damaged_file_is_refused_before_a_byte_is_sent) {
    pty_open(&pty);
    write_file(SCRATCH("bad"), "300: A9 01\n302: 6O\n");
    start_upload("--load " SCRATCH("bad"));
    assert_int_equal(child_finish(&child), 1);
    assert_contains(child.message, "line 2");
    assert_int_equal(read_text(pty.master, text, sizeof text, 0), 0);
    pty_close(&pty);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(attach_shows_what_the_display_would_and_logs_what_came),
        cmocka_unit_test(attach_folds_and_paces_pasted_keys),
        cmocka_unit_test(attach_reconnects_and_keeps_what_was_typed),
        cmocka_unit_test(upload_types_the_demo_runs_it_and_exits),
        cmocka_unit_test(upload_puts_the_explorer_where_there_is_ram),
        cmocka_unit_test(upload_on_a_terminal_shows_progress_and_then_attaches),
        cmocka_unit_test(upload_without_echo_says_that_nothing_was_verified),
        cmocka_unit_test(an_interrupted_or_unplugged_upload_fails),
        cmocka_unit_test(a_file_that_would_break_the_monitor_is_refused_before_a_byte_is_sent),
        cmocka_unit_test(upload_names_a_stuck_bit_and_runs_nothing),
        cmocka_unit_test(a_damaged_file_is_refused_before_a_byte_is_sent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
