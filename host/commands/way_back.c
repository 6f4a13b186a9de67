#include "commands/way_back.h"

#include "base/shell.h"

#include <string.h>

static void put_decimal(const Decimal *number) {
    const char *text = number->text;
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

void way_back_print(const Options *options, const Emulator *emulator, const Caption *caption) {
    if (!caption->is_known) {
        return;
    }
    const bool is_tiny = linked_is(emulator->setup.builtin, "tiny");
    fputs("To return to this view:\n  ", stdout);
    shell_put_word(stdout, options->invoked_as);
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
