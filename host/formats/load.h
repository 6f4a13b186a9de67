/* A program as bytes at addresses.
 *
 *     load_clear(load);
 *     load_put(load, 0x0280, bytes, size);
 *     for (Block block = {0}; load_next_block(load, &block);) { ... }
 */
#ifndef FORMATS_LOAD_H
#define FORMATS_LOAD_H

#include "base/file.h"
#include "machine/map.h"

enum { LOAD_SPACE = MAP_SIZE, LOAD_NO_ADDRESS = -1 };

typedef struct {
    uint8_t bytes[LOAD_SPACE];
    bool present[LOAD_SPACE];
    int32_t first; /* where the file's first byte went */
    int32_t run;   /* where the file says to start, or LOAD_NO_ADDRESS */
} Load;

void load_clear(Load *load);
/* The bytes must end at or below $FFFF. */
void load_put(Load *load, uint16_t address, const uint8_t *bytes, size_t size);
/* Finds the next run of present bytes after `block`. */
bool load_next_block(const Load *load, Block *block);
uint32_t load_size(const Load *load);

/* Takes 280, 0x280 and $280. */
bool address_parse(const char *text, uint16_t *address);

#endif
