/* A cycle-counted NMOS 6502 that refuses undocumented opcodes.
 *
 *     Cpu cpu = {.pc = 0x0280, .breakpoint = CPU_NO_BREAKPOINT};
 *     CpuStop why = cpu_run(&cpu, &bus, cpu.cycles + 1);    // one instruction
 */
#ifndef MACHINE_CPU_H
#define MACHINE_CPU_H

#include "machine/bus.h"
#include "machine/registers.h"

typedef enum {
    CPU_RAN,
    CPU_AT_BREAKPOINT, /* pc has just arrived there */
    CPU_BAD_OPCODE,    /* pc is its address */
} CpuStop;

/* Executes whole instructions until `cycles` reaches `until`. */
CpuStop cpu_run(Cpu *cpu, Bus *bus, uint64_t until);

#endif
