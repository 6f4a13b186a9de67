/* One line on stderr, safe to show whatever names it quotes. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H

#include "base/problem.h"

void message_print(const Problem *problem);

#define message_say(...)                                                                           \
    do {                                                                                           \
        Problem said;                                                                              \
        problem_format(&said, __VA_ARGS__);                                                        \
        message_print(&said);                                                                      \
    } while (0)

#endif
