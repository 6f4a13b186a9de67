#include "formats/program_file.h"

#include "formats/hex.h"

#include <string.h>
#include <unistd.h>

static bool put_binary(const Contents *contents, uint16_t address, Load *load, Problem *problem) {
    if (address + contents->size > LOAD_SPACE) {
        return problem_set(problem, "%s: %zu bytes at $%04X run past $FFFF; give a lower address",
                           contents->name, contents->size, address);
    }
    load_clear(load);
    load_put(load, address, contents->bytes, contents->size);
    return true;
}

bool load_read(const char *argument, Load *load, Problem *problem) {
    /* A file whose own name holds an @ needs no escaping. */
    const char *at = access(argument, F_OK) == 0 ? NULL : strrchr(argument, '@');
    uint16_t address = 0;
    if (at != NULL && !address_parse(at + 1, &address)) {
        return problem_set(problem, "%s: no such file, and \"%s\" is not a hex address like 280",
                           argument, at + 1);
    }
    char path[FILE_PATH_LIMIT];
    snprintf(path, sizeof path, "%.*s", at != NULL ? (int)(at - argument) : FILE_PATH_LIMIT - 1,
             argument);
    Contents contents;
    if (!file_read(path, &contents, problem)) {
        return false;
    }
    const bool read = at != NULL ? put_binary(&contents, address, load, problem)
                                 : hex_parse(&contents, load, problem);
    file_release(&contents);
    return read;
}
