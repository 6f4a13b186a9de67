#include "formats/load.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

void load_clear(Load *load) {
    memset(load, 0, sizeof *load);
    load->first = LOAD_NO_ADDRESS;
    load->run = LOAD_NO_ADDRESS;
}

void load_put(Load *load, uint16_t address, const uint8_t *bytes, size_t size) {
    assert(address + size <= MAP_SIZE);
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
