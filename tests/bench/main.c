#include "bench/bench.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    void (*run)(void);
} PARTS[] = {{"demo", bench_demo}, {"explorer", bench_explorer}, {"tiny", bench_tiny},
             {"plot", bench_plot}, {"host", bench_host},         {"upload", bench_upload}};

void bench_figure(const char *name, double value, int decimals, const char *target) {
    printf("  %-52s %10.*f  %s\n", name, decimals, value, target);
    fflush(stdout);
}

int main(int argc, char *argv[]) {
    for (size_t i = 0; i < sizeof PARTS / sizeof PARTS[0]; i++) {
        if (argc < 2 || strcmp(argv[1], PARTS[i].name) == 0) {
            printf("%s\n", PARTS[i].name);
            PARTS[i].run();
        }
    }
    return 0;
}
