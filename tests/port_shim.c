/* Preloaded on Linux so that libserialport takes the pseudo-terminal named by SHIM_PORT for
 * a port. It wants an entry under /sys/class/tty, and modem lines. */
#define _GNU_SOURCE /* NOLINT: for RTLD_NEXT */
#include <dlfcn.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_our_entry(const char *path) {
    const char *port = getenv("SHIM_PORT");
    char entry[128];
    snprintf(entry, sizeof entry, "/sys/class/tty/%s", port ? port + strlen("/dev/") : "");
    return port != NULL && strcmp(path, entry) == 0;
}

int lstat(const char *path, struct stat *status) {
    int (*real)(const char *, struct stat *) = dlsym(RTLD_NEXT, "lstat");
    return real(is_our_entry(path) ? "/proc/self" : path, status); /* any symlink will do */
}

/* What a library built against an older glibc calls instead. */
int __lxstat(int version, const char *path, struct stat *status);  /* NOLINT */
int __lxstat(int version, const char *path, struct stat *status) { /* NOLINT */
    (void)version;
    return lstat(path, status);
}

ssize_t readlink(const char *path, char *target, size_t size) {
    ssize_t (*real)(const char *, char *, size_t) = dlsym(RTLD_NEXT, "readlink");
    return is_our_entry(path) ? snprintf(target, size, "../../devices/virtual/tty/shim")
                              : real(path, target, size);
}

int ioctl(int fd, unsigned long request, ...) {
    int (*real)(int, unsigned long, ...) = dlsym(RTLD_NEXT, "ioctl");
    va_list arguments;
    va_start(arguments, request);
    int *argument = va_arg(arguments, int *);
    va_end(arguments);
    if (request == TIOCMGET) {
        *argument = 0;
    }
    return request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC
               ? 0
               : real(fd, request, argument);
}
