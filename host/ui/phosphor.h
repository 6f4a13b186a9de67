/* A tint as the terminal's colour pairs. */
#ifndef UI_PHOSPHOR_H
#define UI_PHOSPHOR_H

#include "teletype/tint.h"

/* Call it again after anything else has set pairs. */
void phosphor_load(Tint tint);
short phosphor_pair(uint8_t shade);
/* The nearest colour of a 256-colour terminal. */
short phosphor_in_cube(Rgb rgb);

#endif
