/* libFuzzer's entry: whatever the hex and palette parsers accept must be sound, and whatever
 * they refuse must be explained in one printable line. */
#include "formats/hex.h"
#include "formats/palette.h"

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
    if (hex_parse(&contents, &load, &problem)) {
        require(load.first >= 0 && load.present[load.first] && load.run < LOAD_SPACE);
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
