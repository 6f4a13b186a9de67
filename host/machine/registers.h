/* The state of a 6502. */
#ifndef MACHINE_REGISTERS_H
#define MACHINE_REGISTERS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    FLAG_C = 0x01,
    FLAG_Z = 0x02,
    FLAG_I = 0x04,
    FLAG_D = 0x08,
    FLAG_B = 0x10,
    FLAG_UNUSED = 0x20,
    FLAG_V = 0x40,
    FLAG_N = 0x80,
    CPU_RESET_VECTOR = 0xFFFC,
    CPU_NO_BREAKPOINT = -1,
};

typedef struct {
    uint64_t cycles;
    int32_t breakpoint;
    uint16_t pc;
    uint8_t a, x, y, sp, flags;
    bool lacks_ror; /* like the chips made before mid-1976 */
} Cpu;

#endif
