/* Programs as text: what one types into the Woz Monitor, and Intel HEX. */
#ifndef FORMATS_HEX_H
#define FORMATS_HEX_H

#include "formats/load.h"

/* Tells the two apart by the first line of data. */
bool hex_parse(const Contents *contents, Load *load, Problem *problem);

#endif
