/* The one place that decides what a program file is, by what it holds. */
#ifndef FORMATS_RECOGNISE_H
#define FORMATS_RECOGNISE_H

#include "formats/load.h"

/* `address` is the one that the user gave, or LOAD_NO_ADDRESS. A file that holds its own addresses
 * keeps them. One of a pair of PROMs comes out as its 256 nibbles at $FF00. */
bool recognise(const Contents *file, int32_t address, Load *load, Problem *problem);
/* Needs only a file's first bytes, as recordings are often over the size limit. */
bool recognise_is_no_tape(const Contents *opening, Problem *problem);

#endif
