/* What the 6502 sees at each address: RAM, ROM, the PIA or nothing. */
#ifndef MACHINE_BUS_H
#define MACHINE_BUS_H

#include "machine/map.h"
#include "machine/pia.h"

enum { BUS_SIZE = MAP_SIZE, BUS_PAGES = MAP_SIZE / MAP_PAGE };

typedef struct {
    uint8_t memory[BUS_SIZE];
    bool is_ram[BUS_PAGES];
    uint64_t stray_writes; /* to ROM or to nothing */
    Pia pia;
} Bus;

/* The board decodes only the top four address lines and A4. */
static inline bool bus_is_pia(uint16_t address) {
    return (address & 0xF010) == (MAP_PIA_START | 0x10);
}

static inline uint8_t bus_read(Bus *bus, uint16_t address) {
    if (bus_is_pia(address)) {
        return pia_read(&bus->pia, (PiaRegister)(address & 3));
    }
    return bus->memory[address];
}

static inline void bus_write(Bus *bus, uint16_t address, uint8_t value) {
    if (bus->is_ram[address >> 8]) {
        bus->memory[address] = value;
    } else if (bus_is_pia(address)) {
        pia_write(&bus->pia, (PiaRegister)(address & 3), value);
    } else {
        bus->stray_writes++;
    }
}

#endif
