/* A program as bytes at addresses, from monitor hex, Intel HEX or a binary file.
 *
 *     load_read("game.bin@280", load, &problem);
 *     for (Block block = {0}; load_next_block(load, &block);) { ... }
 */
#ifndef FORMATS_LOAD_H
#define FORMATS_LOAD_H

#include "base/file.h"

enum { LOAD_SPACE = 0x10000, LOAD_NO_ADDRESS = -1 };

typedef struct {
    uint8_t bytes[LOAD_SPACE];
    bool present[LOAD_SPACE];
    int32_t first; /* where the file's first byte went */
    int32_t run;   /* where the file says to start, or LOAD_NO_ADDRESS */
} Load;

/* The addresses from `start` up to but not including `end`. */
typedef struct {
    uint32_t start, end;
} Block;

void load_clear(Load *load);
/* The bytes must end at or below $FFFF. */
void load_put(Load *load, uint16_t address, const uint8_t *bytes, size_t size);
/* Finds the next run of present bytes after `block`. */
bool load_next_block(const Load *load, Block *block);
uint32_t load_size(const Load *load);

/* `argument` is FILE for hex or FILE@ADDR for a binary. */
bool load_read(const char *argument, Load *load, Problem *problem);

/* Takes 280, 0x280 and $280. */
bool address_parse(const char *text, uint16_t *address);

#endif
