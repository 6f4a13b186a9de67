/* Whether a silent machine will ever print again, judged by running a copy of it ahead. */
#ifndef EMULATION_STALL_H
#define EMULATION_STALL_H

#include "machine/machine.h"

/* In a frame. A loop that asks for a key this often has time for little but a counter. */
enum { STALL_WAITING_POLLS = MACHINE_CYCLES_PER_FRAME / 64 };

bool stall_is_final(const Machine *machine, bool keys_may_come);

#endif
