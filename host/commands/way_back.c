#include "commands/way_back.h"

#include "base/shell.h"

#include <math.h>
#include <string.h>

static void put_decimal(const Decimal *number) {
    const char *text = number->text + (number->text[0] == '+');
    size_t length = strlen(text);
    if (strchr(text, '.') != NULL) {
        while (text[length - 1] == '0') {
            length--;
        }
        length -= text[length - 1] == '.';
    }
    printf("%.*s", (int)length, text);
}

static void put_point(const char *flag, const Decimal *x, const Decimal *y) {
    printf(" %s ", flag);
    put_decimal(x);
    putchar(',');
    put_decimal(y);
}

static void put_view(const Emulator *emulator, const Caption *caption) {
    if (linked_is(emulator->setup.builtin, "voyager") && caption->level <= VIEW_DEEPEST) {
        fputs(" --rom voyager", stdout);
    }
    put_point("--view", &caption->x, &caption->y);
    printf(",%d", caption->level);
    if (caption->julia_x.text[0] != '\0') {
        put_point("--julia", &caption->julia_x, &caption->julia_y);
    }
    View view;
    if (emulator_view(emulator, &view) && view.cap_is_pinned) {
        printf(" --iter %d", view.cap);
    }
}

static void begin(const Options *options) {
    fputs("To return to this view:\n  ", stdout);
    shell_put_word(stdout, options->invoked_as);
}

void way_back_print(const Options *options, const Emulator *emulator, const Caption *caption) {
    if (!caption->is_known) {
        return;
    }
    const bool is_tiny = linked_is(emulator->setup.builtin, "tiny");
    begin(options);
    if (is_tiny) {
        fputs(" --rom tiny", stdout);
    } else {
        put_view(emulator, caption);
    }
    if (options->palette != NULL && !is_tiny) {
        fputs(" --palette ", stdout);
        shell_put_word(stdout, options->palette);
    }
    if (options->tint != TINT_GREEN) {
        printf(" --colour %s", tint_name(options->tint));
    }
    putchar('\n');
    fflush(stdout);
}

static void put_fine_point(const char *flag, FinePoint point, int32_t decimals) {
    Decimal x;
    Decimal y;
    fine_format(x.text, sizeof x.text, point.x, decimals);
    fine_format(y.text, sizeof y.text, point.y, decimals);
    put_point(flag, &x, &y);
}

void way_back_print_plot(const Options *options, const View *view) {
    enum { DECIMALS_AT_HOME = 6, CONSTANT_DECIMALS = 13 };
    begin(options);
    put_fine_point("--plot --view", place_full_centre(&view->place),
                   DECIMALS_AT_HOME + (int32_t)ceil(view->place.level * log10(2)));
    printf(",%d", view->place.level);
    if (view->is_julia) {
        put_fine_point("--julia", place_full_centre(&(Place){.centre = view->constant}),
                       CONSTANT_DECIMALS);
    }
    if (view->cap_is_pinned) {
        printf(" --iter %d", view->cap);
    }
    if (options->style.integers) {
        printf(" --bits %d", options->style.bits);
    }
    putchar('\n');
    fflush(stdout);
}
