#include "formats/linked.h"

#include <string.h>

int32_t linked_label(const Linked *linked, const char *name) {
    for (const Label *label = linked->labels; label->name != NULL; label++) {
        if (strcmp(label->name, name) == 0) {
            return label->address;
        }
    }
    return LOAD_NO_ADDRESS;
}
