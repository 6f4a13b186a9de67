#include "base/events.h"
#include "bench/bench.h"
#include "support/child.h"
#include "support/plot_figures.h"

#include <math.h>

enum { WIDTH = 1920, HEIGHT = 1080, TRIES = 3 };

static double plain_seconds(void) {
    const int64_t start = events_now();
    volatile int32_t count = 0;
    for (int32_t i = 0; i < WIDTH * HEIGHT; i++) {
        count = plot_true_count(&PLOT_HOME, i % WIDTH, i / WIDTH, WIDTH, HEIGHT);
    }
    (void)count;
    return (double)(events_now() - start) / SECOND;
}

/* The whole command, PNG included. */
static double command_seconds(int32_t width, int32_t height, double *megabytes) {
    double best = INFINITY;
    for (int i = 0; i < TRIES; i++) {
        Child child;
        const int64_t start = events_now();
        child_start(&child,
                    "--plot --iter 1000 --size %dx%d --output " BUILD_DIR "/tests/bench.png", width,
                    height);
        REQUIRE(child_finish(&child) == 0);
        best = fmin(best, (double)(events_now() - start) / SECOND);
        *megabytes = child.peak_megabytes;
    }
    return best;
}

void bench_plot(void) {
    double megabytes = 0;
    double more_megabytes = 0;
    const double plain = fmin(plain_seconds(), plain_seconds());
    const double seconds = command_seconds(WIDTH, HEIGHT, &megabytes);
    const double more_seconds = command_seconds(6072, 3415, &more_megabytes);
    bench_figure("home at 1920x1080, cap 1000, to PNG, s", seconds, 3, "");
    bench_figure("a plain double-precision loop, s", plain, 3, "");
    bench_figure("times faster", plain / seconds, 1, "at least 5");
    bench_figure("time for ten times the pixels, times", more_seconds / seconds, 1, "at most 10");
    bench_figure("memory for ten times the pixels, times", more_megabytes / megabytes, 1,
                 "at most 10");
    bench_exact("wrong side at the plot's cap, home, %",
                100 * (1 - plot_inside_agreement(&PLOT_HOME, FIXED_BITS)), 3, AT_MOST(0.5));
    bench_exact("the same at 2^32, %", 100 * (1 - plot_inside_agreement(&PLOT_DEEP, FIXED_BITS)), 3,
                AT_MOST(2));
    bench_exact("pixels unlike --exact, worst test view, %",
                100 * plot_worst_shortcut_error((RenderStyle){.bits = FIXED_BITS}), 3,
                AT_MOST(0.1));
}
