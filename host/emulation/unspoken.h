/* The captions that the demo and tiny have no room to print. */
#ifndef EMULATION_UNSPOKEN_H
#define EMULATION_UNSPOKEN_H

#include "emulation/emulator.h"
#include "teletype/caption.h"

/* Call it after each frame. True when one of them has just begun a picture. */
bool unspoken_caption(const Emulator *emulator, Caption *caption);

#endif
