/* The upload against the monitor's model, on a simulated clock. */
#include "base/events.h"
#include "emulation/builtin.h"
#include "support/check.h"
#include "support/wire.h"

static Wire wire;
static Load load;
static Upload upload;

static void prepare(RamLayout layout, uint32_t seed) {
    wire_open(&wire, layout, seed);
    upload = (Upload){.wozmon = &wire.wozmon, .load = &load};
    builtin_load(builtin_find("demo"), (Patches){0}, &load);
}

static void load_random_blocks(uint64_t seed) {
    load_clear(&load);
    for (int block = 0; block < 3; block++) {
        const uint32_t start = 0x280 + random_below(&seed, 0x7000);
        for (uint32_t i = 1 + random_below(&seed, 100); i-- > 0;) {
            load_put(&load, (uint16_t)(start + i), &(uint8_t){(uint8_t)random_below(&seed, 256)},
                     1);
        }
    }
    load.run = load.first;
}

static bool upload_all(void) {
    return wozmon_find(&wire.wozmon) && upload_probe(&upload) && upload_type(&upload) &&
           upload_verify(&upload) && wozmon_run(&wire.wozmon, (uint16_t)load.run);
}

static void assert_exact_and_running(void) {
    for (uint32_t address = 0; address < LOAD_SPACE; address++) {
        assert_int_equal(wire.model.stored[address], load.present[address]);
        if (load.present[address]) {
            assert_int_equal(wire.model.machine.bus.memory[address], load.bytes[address]);
        }
    }
    assert_int_equal(wire.model.running, load.run);
    wire_close(&wire);
}

static void assert_fails_within(double seconds, const char *message) {
    assert_false(upload_all());
    assert_contains(wire.problem.text, message);
    assert_between(wire.now, 0, seconds * SECOND);
    assert_int_equal(wire.model.running, MODEL_NONE);
    wire_close(&wire);
}

TEST(a_clean_line_retypes_nothing) {
    for (int is_rc6502 = 0; is_rc6502 < 2; is_rc6502++) {
        prepare(RAM_4K, 1);
        wire.is_rc6502 = is_rc6502;
        assert_true(upload_all());
        assert_int_equal(wire.wozmon.retyped_lines + upload.repaired_rows, 0);
        assert_exact_and_running();
    }
}

TEST(a_hundred_noisy_uploads_are_exact_with_either_line_end) {
    for (uint32_t seed = 0; seed < 100; seed++) {
        prepare(RAM_32K, seed);
        wire.faults_per_mille = 10;
        wire.is_rc6502 = seed % 2;
        if (seed >= 4) {
            load_random_blocks(seed);
        }
        if (!upload_all()) {
            fail_msg("seed %u: %s", seed, wire.problem.text);
        }
        assert_true(wire.faults > 0);
        assert_exact_and_running();
    }
}

TEST(a_running_program_and_a_half_typed_line_are_left_first) {
    prepare(RAM_4K, 1);
    wire.model.running = 0x280;
    assert_true(upload_all());
    assert_exact_and_running();

    prepare(RAM_4K, 1);
    wire.model.length = (size_t)snprintf(wire.model.line, sizeof wire.model.line, "900: 1 2");
    assert_true(upload_all());
    assert_exact_and_running();
}

TEST(a_byte_that_changed_after_typing_is_repaired) {
    prepare(RAM_4K, 1);
    assert_true(wozmon_find(&wire.wozmon) && upload_type(&upload));
    wire.model.machine.bus.memory[0x345] ^= 0x10;
    assert_true(upload_verify(&upload) && wozmon_run(&wire.wozmon, 0x280));
    assert_int_equal(upload.repaired_rows, 1);
    assert_exact_and_running();
}

TEST(each_fault_has_its_own_message) {
    prepare(RAM_4K, 1);
    wire.has_echo = false;
    assert_fails_within(6, "the port is silent");

    prepare(RAM_4K, 1);
    wire.is_rc6502 = true;
    wire.faults_per_mille = 1000;
    assert_fails_within(6, "no Woz Monitor prompt");

    prepare(RAM_4K, 1);
    load_put(&load, 0xE000, (const uint8_t *)"\1\2\3", 3);
    assert_fails_within(6, "no RAM at $E000");

    prepare(RAM_4K, 1);
    machine_load(&wire.model.machine, 0xE000, &load.bytes[0x280], 16);
    load_put(&load, 0xE000, (const uint8_t *)"\1\2\3", 3);
    assert_fails_within(6, "a ROM at $E000");

    prepare(RAM_4K, 1);
    wire.model.stuck_at = 0x291;
    load.bytes[0x291] = 0x40;
    assert_fails_within(90, "$0291 reads 41 after storing 40");
}

TEST(what_would_break_the_monitor_is_refused) {
    static const uint16_t ADDRESSES[] = {0x24, 0x2B, 0x200, 0x27F, 0xD012};
    for (size_t i = 0; i < COUNT_OF(ADDRESSES); i++) {
        load_clear(&load);
        load_put(&load, ADDRESSES[i], (const uint8_t *)"", 1);
        assert_false(upload_check(&load, &wire.problem));
        assert_contains(wire.problem.text, "load it elsewhere");
    }
}

TEST(blind_typing_works_at_the_least_delays_that_the_display_allows) {
    prepare(RAM_4K, 1);
    wire.has_echo = false;
    wire.is_rc6502 = true;
    assert_true(upload_blind(&upload, 17 * MILLISECOND, 185 * MILLISECOND));
    assert_exact_and_running();
}

TEST(the_model_loses_keys_that_come_too_fast) {
    prepare(RAM_4K, 1);
    assert_true(upload_blind(&upload, 5 * MILLISECOND, 5 * MILLISECOND));
    assert_memory_not_equal(&wire.model.machine.bus.memory[0x280], &load.bytes[0x280], 64);
    wire_close(&wire);
}

TEST(line_ends_of_every_bridge_are_one_new_line) {
    static const char *const SENT[] = {"a\r\rB\r", "a\r\n\r\nB\r\n", "a\r\n\r\r\n\rB\r\n\r",
                                       "\xE1\x8D\n\x8D\x8D\n\x8D\x1B\xC2\x8D"};
    for (size_t i = 0; i < COUNT_OF(SENT); i++) {
        Incoming incoming = INCOMING_TEXT;
        char text[16] = "";
        for (const char *byte = SENT[i]; *byte != '\0'; byte++) {
            text[strlen(text)] = incoming_decode(&incoming, (uint8_t)*byte);
        }
        assert_string_equal(text, "a\r\rB\r");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_clean_line_retypes_nothing),
        cmocka_unit_test(a_hundred_noisy_uploads_are_exact_with_either_line_end),
        cmocka_unit_test(a_running_program_and_a_half_typed_line_are_left_first),
        cmocka_unit_test(a_byte_that_changed_after_typing_is_repaired),
        cmocka_unit_test(each_fault_has_its_own_message),
        cmocka_unit_test(what_would_break_the_monitor_is_refused),
        cmocka_unit_test(blind_typing_works_at_the_least_delays_that_the_display_allows),
        cmocka_unit_test(the_model_loses_keys_that_come_too_fast),
        cmocka_unit_test(line_ends_of_every_bridge_are_one_new_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
