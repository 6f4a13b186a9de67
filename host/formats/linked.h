/* A 6502 program as the linker left it. */
#ifndef FORMATS_LINKED_H
#define FORMATS_LINKED_H

#include "formats/load.h"

typedef struct {
    const char *name;
    uint16_t address;
} Label;

typedef struct {
    Contents image; /* named for the program */
    uint16_t origin;
    const Label *labels; /* ends with a NULL name */
} Linked;

/* False for NULL too. */
bool linked_is(const Linked *linked, const char *program);
/* The address of an exported label, or LOAD_NO_ADDRESS. */
int32_t linked_label(const Linked *linked, const char *name);

#endif
