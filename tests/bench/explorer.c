#include "bench/bench.h"
#include "support/explorer_figures.h"

static void print_levels(const TourFigures *figures) {
    puts("  level  pictures  mean cap  agreement %  least %  time  slowest  flat  fewest glyphs");
    for (int32_t level = 0; level <= VIEW_DEEPEST; level++) {
        const LevelFigures *at = &figures->levels[level];
        printf("  %5d  %8d  %8.0f  %11.1f  %7.1f  %4.2f  %7.2f  %4d  %13d\n", level, at->pictures,
               at->cap_sum / at->pictures, 100 * at->agreement_sum / at->pictures,
               100 * at->least_agreement, at->cycles / at->least_cycles, at->slowest_picture,
               at->flat_pictures, at->fewest_glyphs);
    }
}

static void print_known_places(void) {
    printf("  %-24s", "agreement % at level");
    for (int32_t level = 0; level <= VIEW_DEEPEST; level += 4) {
        printf("%6d", level);
    }
    for (size_t i = 0; i < KNOWN_PLACES; i++) {
        printf("\n  %-24s", KNOWN[i].name);
        for (int32_t level = 0; level <= VIEW_DEEPEST; level += 4) {
            Picture picture;
            const View view = explorer_view(&KNOWN[i].view, level);
            const TrueView shown = explorer_draw(&view, &picture);
            /* One glyph agrees with anything. */
            if (flatness(picture.cells) > 0.95) {
                printf("%6s", "flat");
            } else {
                printf("%6.0f", 100 * agreement(&shown, picture.cells));
            }
        }
    }
    puts("");
}

void bench_explorer(void) {
    Contents image = built_file("rom/explorer-e000.bin");
    bench_exact("bytes", (double)image.size, 0, AT_MOST(4096));
    file_release(&image);
    bench_exact("cycles per non-escaping step", explorer_cycles_per_step(), 1, AT_MOST(330));
    const TourFigures figures = explorer_tours(50);
    const LevelFigures all = explorer_levels(&figures, 0, VIEW_DEEPEST);
    const LevelFigures shallow = explorer_levels(&figures, 0, 4);
    const LevelFigures deep = explorer_levels(&figures, 8, VIEW_DEEPEST);
    bench_exact("tours of 50 that reach 2^32", figures.complete_tours, 0, AT_LEAST(48));
    bench_figure("retreats from a dead end", figures.retreats, 0, "");
    bench_exact("agreement, levels 0 to 4, %", 100 * shallow.agreement_sum / shallow.pictures, 1,
                AT_LEAST(93));
    bench_exact("agreement, levels 8 to 32, %", 100 * deep.agreement_sum / deep.pictures, 1,
                AT_LEAST(82));
    bench_exact("least agreement of a picture, %", 100 * all.least_agreement, 1, AT_LEAST(45));
    bench_exact("slowest tour, times the least possible", figures.slowest_tour, 3, AT_MOST(1.03));
    bench_exact("slowest picture, times the least possible", all.slowest_picture, 3, AT_MOST(1.25));
    bench_exact("shortest pause, s", figures.shortest_pause, 2, BETWEEN(3.95, 4.2));
    bench_exact("longest pause, s", figures.longest_pause, 2, BETWEEN(3.95, 4.2));
    bench_exact("pictures over 70% one glyph, %", 100.0 * all.flat_pictures / all.pictures, 2,
                AT_MOST(2));
    bench_exact("fewest glyphs in a picture", all.fewest_glyphs, 0, AT_LEAST(8));
    print_levels(&figures);
    print_known_places();
}
