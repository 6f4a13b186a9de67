/* How the voyager finds a copy of the set and flies to it, restated (rom/voyager/copies.s). */
#ifndef MODEL_COPIES_H
#define MODEL_COPIES_H

#include "model/voyage.h"

/* Sets the period and moves the centre, if it finds one. */
void copy_seek(Voyage *voyage);
void copy_approach(Voyage *voyage);

#endif
