#include "base/problem.h"

#include <stdarg.h>
#include <stdio.h>

void problem_format(Problem *problem, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
}
