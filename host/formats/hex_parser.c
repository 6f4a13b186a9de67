#include "formats/hex_parser.h"

#include <assert.h>

const char HEX_DIGITS[] = "0123456789ABCDEF";

bool hex_store(HexParser *parser, uint8_t byte) {
    assert(parser->address != LOAD_NO_ADDRESS);
    if (parser->address >= LOAD_SPACE) {
        return hex_problem(parser, "the data runs past $FFFF; check the address");
    }
    const uint16_t address = (uint16_t)parser->address++;
    if (parser->load->present[address] && parser->load->bytes[address] != byte) {
        return hex_problem(parser, "$%04X is given both %02X and %02X; check the addresses",
                           address, parser->load->bytes[address], byte);
    }
    load_put(parser->load, address, &byte, 1);
    return true;
}
