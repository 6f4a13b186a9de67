#include "formats/hex_parser.h"

#include <assert.h>

const char HEX_DIGITS[] = "0123456789ABCDEF";

bool hex_store(HexParser *parser, uint8_t byte) {
    assert(parser->address != LOAD_NO_ADDRESS);
    if (parser->address >= LOAD_SPACE) {
        return hex_problem(parser, "the data runs past $FFFF; check the address");
    }
    const uint16_t address = (uint16_t)parser->address++;
    Load *load = parser->load;
    if (load->present[address] && load->bytes[address] != byte && !parser->is_joined &&
        load->replaced == LOAD_NO_ADDRESS) {
        load->replaced = address;
    }
    load_put(load, address, &byte, 1);
    return true;
}
