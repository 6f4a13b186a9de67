/* Whether a silent machine will ever print again, judged by running a copy of it ahead. */
#ifndef EMULATION_STALL_H
#define EMULATION_STALL_H

#include "machine/machine.h"

bool stall_is_final(const Machine *machine, bool keys_may_come);

#endif
