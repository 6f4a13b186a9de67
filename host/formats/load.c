#include "formats/load.h"

#include "formats/hex.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void load_clear(Load *load) {
    memset(load, 0, sizeof *load);
    load->first = LOAD_NO_ADDRESS;
    load->run = LOAD_NO_ADDRESS;
}

void load_put(Load *load, uint16_t address, const uint8_t *bytes, size_t size) {
    if (load->first == LOAD_NO_ADDRESS) {
        load->first = address;
    }
    memcpy(&load->bytes[address], bytes, size);
    for (size_t i = 0; i < size; i++) {
        load->present[address + i] = true;
    }
}

bool load_next_block(const Load *load, Block *block) {
    block->start = block->end;
    while (block->start < LOAD_SPACE && !load->present[block->start]) {
        block->start++;
    }
    block->end = block->start;
    while (block->end < LOAD_SPACE && load->present[block->end]) {
        block->end++;
    }
    return block->end > block->start;
}

uint32_t load_size(const Load *load) {
    uint32_t size = 0;
    for (Block block = {0}; load_next_block(load, &block);) {
        size += block.end - block.start;
    }
    return size;
}

bool address_parse(const char *text, uint16_t *address) {
    if (text[0] == '$') {
        text++;
    } else if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
        text += 2;
    }
    const size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (digits == 0 || digits > 4 || text[digits] != '\0') {
        return false;
    }
    *address = (uint16_t)strtoul(text, NULL, 16);
    return true;
}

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
