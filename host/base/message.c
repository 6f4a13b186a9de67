#include "base/message.h"

#include <stdio.h>

void message_print(const Problem *problem) {
    fprintf(stderr, "apple1term: %s\n", problem->text);
}
