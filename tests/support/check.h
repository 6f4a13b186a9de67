/* cmocka with what it needs included first, and a shorter way to declare a test. */
#ifndef SUPPORT_CHECK_H
#define SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (strstr(text, part) == NULL) {                                                          \
            fail_msg("\"%s\" is not in \"%s\"", part, text);                                       \
        }                                                                                          \
    } while (0)

#define assert_between(value, least, most)                                                         \
    do {                                                                                           \
        const double measured = (double)(value);                                                   \
        if (!(measured >= (least) && measured <= (most))) {                                        \
            fail_msg("%s is %g, outside %g..%g", #value, measured, (double)(least),                \
                     (double)(most));                                                              \
        }                                                                                          \
    } while (0)

#endif
