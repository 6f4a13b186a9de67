#include "support/basics.h"

void give_up(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: required: %s\n", file, line, condition);
    exit(EXIT_FAILURE);
}

uint32_t random_below(uint64_t *seed, uint32_t limit) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((*seed >> 32) * limit >> 32);
}

Contents built_file(const char *name) {
    char path[FILE_PATH_LIMIT];
    snprintf(path, sizeof path, BUILD_DIR "/%s", name);
    Contents contents;
    Problem problem;
    if (!file_read(path, &contents, &problem)) {
        give_up(__FILE__, __LINE__, problem.text);
    }
    contents.name = name;
    return contents;
}

void write_file(const char *path, const char *contents) {
    FILE *file = fopen(path, "w");
    REQUIRE(file != NULL && fputs(contents, file) >= 0 && fclose(file) == 0);
}
