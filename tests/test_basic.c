/* Files with keys to type, against the stand-in for BASIC: over a bridge, and on the clock. */
#include "support/check.h"
#include "support/simulated.h"

#define SCRATCH(name) BUILD_DIR "/tests/basic." name
#define WITH_BASIC "--load " BUILD_DIR "/tests/basic.bin@e000 "
#define SAMPLE(name) "--load tests/samples/" name

static Child child;

static World *machine_with_basic(BridgeKind bridge, uint32_t seed) {
    World *world = simulated_machine(bridge, RAM_4K, seed);
    Contents basic = built_file("tests/basic.bin");
    machine_load(&world->model.machine, 0xE000, basic.bytes, basic.size);
    file_release(&basic);
    return world;
}

static void assert_upload_shows(World *world, const char *flags, const char *text) {
    if (simulated_serial(&child, "--upload %s", flags) != 0) {
        fail_msg("%s", child.message);
    }
    world_run(world, 20 * SECOND);
    assert_contains(world->shown, text);
    assert_null(strstr(world->shown, "STOPPED"));
}

static void assert_upload_fails(const World *world, const char *flags, const char *message) {
    assert_int_equal(simulated_serial(&child, "--upload %s", flags), 1);
    assert_contains(child.message, message);
    assert_int_equal(world->model.started, MODEL_NONE);
}

TEST(dumps_and_listings_run_on_the_basic_that_is_there) {
    for (BridgeKind bridge = 0; bridge < BRIDGE_KINDS; bridge++) {
        const bool is_blind = bridge == NO_ECHO;
        assert_upload_shows(
            machine_with_basic(bridge, 1),
            is_blind ? "--board no-echo " SAMPLE("listing.bas") : SAMPLE("listing.bas"), "\rOK\r");
        assert_upload_shows(machine_with_basic(bridge, 1),
                            is_blind ? "--board no-echo " SAMPLE("basic-dump.hex")
                                     : SAMPLE("basic-dump.hex"),
                            "\rOK\r");
    }
    assert_upload_shows(machine_with_basic(RC6502, 1), WITH_BASIC SAMPLE("listing.bas"), "\rOK\r");
}

TEST(a_machine_without_basic_is_left_alone_and_the_advice_works) {
    static const char *const FILES[] = {SAMPLE("listing.bas"), SAMPLE("basic-dump.hex")};
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        char flags[256];
        World *world = simulated_machine(CZ6502, RAM_8K_SPLIT, 1);
        assert_upload_fails(world, FILES[i], "put --load basic.bin@e000");
        assert_null(memchr(world->model.stored, true, MAP_SIZE));
        snprintf(flags, sizeof flags, WITH_BASIC "%s", FILES[i]);
        assert_upload_shows(world, flags, "\rOK\r");
    }
    assert_upload_fails(simulated_machine(CZ6502, RAM_4K, 1), SAMPLE("needs-interpreter.txt"),
                        "nothing is loaded at $E000");
}

/* Returns what running it prints. */
static const char *write_listing(int lines) {
    static char printed[4096];
    size_t length = 0;
    FILE *file = fopen(SCRATCH("bas"), "w");
    for (int line = 1; line <= lines; line++) {
        fprintf(file, "%d PRINT \"LINE %d\"\n", line, line);
        length += (size_t)snprintf(printed + length, sizeof printed - length, "LINE %d\r", line);
    }
    fputs("999 END\n", file);
    fclose(file);
    return printed;
}

TEST(a_listing_arrives_whole_on_a_noisy_line) {
    const char *printed = write_listing(40);
    for (uint32_t seed = 0; seed < 10; seed++) {
        World *world = machine_with_basic(seed % 2 ? RC6502 : REPLICA_TEN, seed);
        world->to_board.faults_per_mille = world->to_host.faults_per_mille = 10;
        assert_upload_shows(world, "--load " SCRATCH("bas"), printed);
    }
}

TEST(refused_lines_are_counted_and_a_full_memory_fails) {
    write_file(SCRATCH("bas"), "10 PRINT \"OK\"\n20 PRINT )(\n30 END\n");
    assert_upload_shows(machine_with_basic(CZ6502, 1), "--load " SCRATCH("bas"), "\rOK\r");
    assert_contains(child.message, "answered 1 lines with an error");
    write_listing(200);
    machine_with_basic(CZ6502, 1);
    assert_int_equal(simulated_serial(&child, "--upload --load " SCRATCH("bas")), 1);
    assert_contains(child.message, "does not fit");
}

TEST(lines_after_run_wait_until_the_program_asks) {
    write_file(SCRATCH("bas"), "5 REM\n10 WAIT 3000\n20 INPUT A\n30 WAIT 3000\n40 INPUT A\n50 "
                               "PRINT A\n60 END\nRUN\n1\n\n");
    write_file(SCRATCH("keys"), "77\n");
    World *world = machine_with_basic(RC6502, 1);
    world->signal_at = WORLD_START + 30 * SECOND;
    assert_upload_shows(world, "--attach --load " SCRATCH("bas") " <" SCRATCH("keys"), "?77\r77\r");
}

TEST(odd_lines_are_typed_or_named_and_blind_typing_ends_at_run) {
    write_file(SCRATCH("bas"), "10 PRINT \"O{K\"\n20 END\n");
    assert_upload_shows(machine_with_basic(RC6502, 1), "--load " SCRATCH("bas"), "\rOK\r");
    write_file(SCRATCH("bas"), "10 PRINT \"OK\"\n20 WAIT 30000\n30 END\nRUN\n1\n");
    assert_upload_shows(machine_with_basic(NO_ECHO, 1), "--board no-echo --load " SCRATCH("bas"),
                        "\rOK\r");
    char line[160];
    snprintf(line, sizeof line, "10 REM %0140d\n", 0);
    write_file(SCRATCH("bas"), line);
    machine_with_basic(CZ6502, 1);
    assert_int_equal(simulated_serial(&child, "--upload --load " SCRATCH("bas")), 1);
    assert_contains(child.message, "not too long");
    write_file(SCRATCH("bas"), "10 PRINT\n");
    assert_upload_shows(simulated_machine(RC6502, RAM_4K, 1),
                        SAMPLE("keys-after-run.txt") " --load " SCRATCH("bas"), "10 PRINT\r");
}

TEST(other_published_files_upload_as_they_load) {
    assert_upload_shows(simulated_machine(RC6502, RAM_4K, 1), SAMPLE("keys-after-run.txt"),
                        "0300: ADHI\r");
    assert_upload_shows(simulated_machine(RC6502, RAM_4K, 1), SAMPLE("header.prg"), "0280: A9OK");
    assert_upload_shows(simulated_machine(RC6502, RAM_8K_SPLIT, 1),
                        SAMPLE("interpreter.txt ") SAMPLE("needs-interpreter.txt"), "E000: 4COK");
    World *world = simulated_machine(RC6502, RAM_4K, 1);
    assert_upload_fails(world, SAMPLE("data-first.txt"), "--run 300");
    assert_memory_equal(world->model.machine.bus.memory, "\0\0\x34\x12", 4);
    assert_upload_shows(world, SAMPLE("data-first.txt") " --run 300", "0300: A9OK");
    assert_upload_fails(simulated_machine(RC6502, RAM_4K, 1), SAMPLE("chip-32k.bin"), "burn it");
}

TEST(a_long_listing_is_typed_in_moments_and_then_runs_at_the_pace) {
    const size_t printed = strlen(write_listing(80));
    const World *world = simulated_world();
    simulated_start(&child, WITH_BASIC "--load " SCRATCH("bas") " </dev/null");
    assert_int_equal(child_finish(&child), 0);
    assert_between((double)(world->now - WORLD_START) / MILLISECOND, 16.0 * (double)printed,
                   16.0 * (double)printed + 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dumps_and_listings_run_on_the_basic_that_is_there),
        cmocka_unit_test(a_machine_without_basic_is_left_alone_and_the_advice_works),
        cmocka_unit_test(a_listing_arrives_whole_on_a_noisy_line),
        cmocka_unit_test(refused_lines_are_counted_and_a_full_memory_fails),
        cmocka_unit_test(lines_after_run_wait_until_the_program_asks),
        cmocka_unit_test(odd_lines_are_typed_or_named_and_blind_typing_ends_at_run),
        cmocka_unit_test(other_published_files_upload_as_they_load),
        cmocka_unit_test(a_long_listing_is_typed_in_moments_and_then_runs_at_the_pace),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
