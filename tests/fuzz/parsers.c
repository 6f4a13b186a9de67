/* libFuzzer's entry: whatever the program and palette readers accept must be sound, and whatever
 * they refuse must be explained in one printable line. */
#include "formats/basic.h"
#include "formats/palette.h"
#include "formats/recognise.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static void require_explained(const Problem *problem) {
    require(strncmp(problem->text, "input: ", strlen("input: ")) == 0);
    for (const char *character = problem->text; *character != '\0'; character++) {
        require(*character >= ' ' && *character <= '~');
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Load load;
    const Contents contents = {"input", bytes, size};
    Problem problem;
    const int32_t address = size % 3 == 0 ? 0x280 : LOAD_NO_ADDRESS;
    if (recognise(&contents, address, &load, &problem)) {
        basic_arrange_start(&load);
        require(load.first >= 0 || load.run >= 0);
        require(load.run < LOAD_SPACE && load.entry < LOAD_SPACE &&
                load.key_count == strlen(load.keys));
        require(load.key_count == 0 || load.keys[load.key_count - 1] == '\r');
    } else {
        require_explained(&problem);
    }
    Palette palette;
    if (palette_parse(&contents, &palette, &problem)) {
        require(palette.length >= PALETTE_FEWEST && palette.length == strlen(palette.glyphs));
        for (size_t i = 0; i < palette.length; i++) {
            require(palette.glyphs[i] > ' ' && palette.glyphs[i] <= '_');
        }
    } else {
        require_explained(&problem);
    }
    return 0;
}
