/* A program from a file: monitor hex, Intel HEX or a binary.
 *
 *     load_read("game.bin@280", load, &problem);
 */
#ifndef FORMATS_PROGRAM_FILE_H
#define FORMATS_PROGRAM_FILE_H

#include "formats/load.h"

/* `argument` is FILE for hex or FILE@ADDR for a binary. */
bool load_read(const char *argument, Load *load, Problem *problem);

#endif
