#include "bench/bench.h"
#include "support/rig.h"
#include "support/truth.h"

void bench_tiny(void) {
    static Rig rig;
    Picture picture;
    rig_boot(&rig, "tiny-ff00", 1);
    machine_reset(&rig.machine);
    REQUIRE(rig_next_picture(&rig, &picture));
    bench_exact("bytes, with the vectors", rig_label(&rig, "code_end") - 0xFF00 + 6, 0,
                AT_MOST(256));
    bench_score("home", true_score(&TRUE_HOME, picture.cells, TINY_RAMP), TINY_LIMIT);
    bench_figure("seconds for the picture", (double)picture.last_cycle / MACHINE_CYCLES_PER_SECOND,
                 1, "");
}
