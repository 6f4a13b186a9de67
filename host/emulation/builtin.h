/* The ROM images and palettes inside apple1term. tools/embed.sh writes the tables. */
#ifndef EMULATION_BUILTIN_H
#define EMULATION_BUILTIN_H

#include "formats/load.h"
#include "formats/palette.h"
#include "fractal/view.h"

typedef struct {
    const char *name;
    uint16_t address;
} Label;

typedef struct {
    Contents image; /* named for the program */
    uint16_t origin;
    const Label *labels;
} Builtin;

/* Each of these lists, and `labels`, ends with a NULL name. */
extern const Builtin BUILTINS[];
extern const Contents BUILTIN_PALETTES[];

/* The first image of that program, or NULL. */
const Builtin *builtin_find(const char *name);
/* The programs that a user can pick, in a ring. */
const Builtin *builtin_next_program(const Builtin *builtin);
/* The same program linked elsewhere, or NULL. */
const Builtin *builtin_next_link(const Builtin *builtin);
/* The address of an exported label, or LOAD_NO_ADDRESS. */
int32_t builtin_label(const Builtin *builtin, const char *name);

/* A shipped palette by name, or else a file. NULL gives the default. */
bool builtin_palette(const char *name_or_path, Palette *palette, Problem *problem);

/* What may be changed in an image before it runs. NULL keeps what it has. */
typedef struct {
    const Palette *palette;
    const View *view; /* the explorer's first */
} Patches;

void builtin_load(const Builtin *builtin, Patches patches, Load *load);

#endif
