/* The build's tool for everything between the linker and a finished file. */
#include "formats/image.h"

#include <stdlib.h>
#include <string.h>

static bool write_bytes(const char *path, const uint8_t *bytes, size_t size, Problem *problem) {
    NewFile file;
    if (!new_file_open(&file, path, problem)) {
        return false;
    }
    fwrite(bytes, 1, size, file.stream);
    return new_file_commit(&file, problem);
}

static bool sign(const Contents *input, char *arguments[], Problem *problem) {
    uint8_t image[IMAGE_SIZE_LIMIT];
    Palette palette;
    if (input->size < IMAGE_TRAILER_SIZE || input->size > sizeof image) {
        return problem_set(problem, "%s: not a linked program", input->name);
    }
    if (!palette_read(arguments[0], &palette, problem)) {
        return false;
    }
    memcpy(image, input->bytes, input->size);
    image_set_palette(image, input->size, &palette);
    image_sign(image, input->size);
    return write_bytes(arguments[1], image, input->size, problem);
}

static const struct {
    const char *name;
    const char *usage; /* of the arguments after IMAGE */
    int count;
    bool (*perform)(const Contents *input, char *arguments[], Problem *problem);
} COMMANDS[] = {
    {"sign", "PALETTE OUTPUT", 2, sign},
};
enum { COMMAND_COUNT = sizeof COMMANDS / sizeof COMMANDS[0] };

int main(int argc, char *argv[]) {
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (argc != 3 + COMMANDS[i].count || strcmp(argv[1], COMMANDS[i].name) != 0) {
            continue;
        }
        Problem problem;
        Contents input = {0};
        const bool done =
            file_read(argv[2], &input, &problem) && COMMANDS[i].perform(&input, argv + 3, &problem);
        file_release(&input);
        if (!done) {
            fprintf(stderr, "mkimage: %s\n", problem.text);
        }
        return done ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        fprintf(stderr, "usage: mkimage %s IMAGE %s\n", COMMANDS[i].name, COMMANDS[i].usage);
    }
    return 2;
}
