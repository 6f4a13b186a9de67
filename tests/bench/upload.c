#include "base/events.h"
#include "bench/bench.h"
#include "emulation/builtin.h"
#include "support/wire.h"

static Wire wire;
static Load load;

static double bytes_per_second(bool (*phase)(Upload *)) {
    Upload upload = {.wozmon = &wire.wozmon, .load = &load};
    const int64_t start = wire.now;
    REQUIRE(phase(&upload));
    return (double)load_size(&load) * SECOND / (double)(wire.now - start);
}

void bench_upload(void) {
    builtin_load(builtin_find("demo"), (Patches){0}, &load);
    wire_open(&wire, RAM_4K, 1);
    REQUIRE(wozmon_find(&wire.wozmon));
    bench_exact("typing the demo, bytes/s", bytes_per_second(upload_type), 1, AT_LEAST(16.8));
    bench_figure("verifying it, bytes/s", bytes_per_second(upload_verify), 1, "");
    wire.faults_per_mille = 10;
    bench_figure("typing with 1% faults each way, bytes/s", bytes_per_second(upload_type), 1, "");
    bench_figure("verifying with them, bytes/s", bytes_per_second(upload_verify), 1, "");
    wire_close(&wire);
}
