#include "formats/linked.h"

#include <string.h>

bool linked_is(const Linked *linked, const char *program) {
    return linked != NULL && strcmp(linked->image.name, program) == 0;
}

int32_t linked_label(const Linked *linked, const char *name) {
    for (const Label *label = linked->labels; label->name != NULL; label++) {
        if (strcmp(label->name, name) == 0) {
            return label->address;
        }
    }
    return LOAD_NO_ADDRESS;
}
