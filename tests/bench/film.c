#include "base/events.h"
#include "bench/bench.h"
#include "support/child.h"

#include <sys/stat.h>
#include <unistd.h>

#define FILM BUILD_DIR "/tests/bench.gif"

typedef struct {
    double seconds, peak_megabytes, file_megabytes;
} Cost;

static Cost cost_of(const char *flags) {
    Child child;
    struct stat file;
    const int64_t start = events_now();
    child_start(&child, "%s --output " FILM " </dev/null", flags);
    REQUIRE(child_finish(&child) == 0);
    const double seconds = (double)(events_now() - start) / SECOND;
    REQUIRE(stat(FILM, &file) == 0);
    unlink(FILM);
    return (Cost){seconds, child.peak_megabytes, (double)file.st_size / 1e6};
}

void bench_film(void) {
    const Cost dive = cost_of("--rom voyager --seed 40 --pace 2 --colour spectrum");
    bench_figure("the README's dive, s to make", dive.seconds, 2, "");
    bench_exact("its file, MB", dive.file_megabytes, 3, AT_MOST(1));
    const Cost tour = cost_of("--seed 1");
    const Cost tours = cost_of("--seed 1 --pictures 100");
    bench_figure("a tour at the default pace, s to make", tour.seconds, 2, "");
    bench_figure("its file, MB", tour.file_megabytes, 2, "");
    bench_figure("its peak memory, MB", tour.peak_megabytes, 1, "");
    bench_figure("twenty tours, s to make", tours.seconds, 2, "");
    bench_figure("their file, MB", tours.file_megabytes, 2, "");
    bench_figure("their peak memory, MB", tours.peak_megabytes, 1, "as for one");
}
