#include "base/shell.h"

#include <string.h>

void shell_put_word(FILE *out, const char *word) {
    const char *quote = strpbrk(word, " \t\n'\"\\$`&|;<>()*?[]{}!#~") != NULL ? "'" : "";
    fputs(quote, out);
    for (; *word != '\0'; word++) {
        fputs(*word == '\'' ? "'\\''" : (char[]){*word, '\0'}, out);
    }
    fputs(quote, out);
}
