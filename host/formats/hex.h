/* Programs as text: what one types into the Woz Monitor, Intel HEX, and bare hex digits. */
#ifndef FORMATS_HEX_H
#define FORMATS_HEX_H

#include "formats/load.h"

/* Tells the first two apart by the first line of data. Text with neither gives an empty load. */
bool hex_parse(const Contents *contents, Load *load, Problem *problem);
/* Returns how many bytes the text spells, with no addresses, or 0 if it is anything else.
 * Only the first LOAD_SPACE are kept. */
size_t hex_parse_bare(const Contents *contents, uint8_t bytes[LOAD_SPACE]);

#endif
