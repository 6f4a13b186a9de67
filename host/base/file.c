#include "base/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool file_read(const char *path, Contents *contents, Problem *problem) {
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return problem_set(problem, "%s: %s; check the name", path, strerror(errno));
    }
    uint8_t *bytes = malloc(FILE_SIZE_LIMIT + 1);
    const size_t size = bytes != NULL ? fread(bytes, 1, FILE_SIZE_LIMIT + 1, stream) : 0;
    const int error = bytes == NULL || ferror(stream) ? errno : 0;
    fclose(stream);
    if (error == 0 && size > 0 && size <= FILE_SIZE_LIMIT) {
        *contents = (Contents){path, bytes, size};
        return true;
    }
    free(bytes);
    if (error != 0) {
        return problem_set(problem, "%s: %s; name a readable file", path, strerror(error));
    }
    if (size == 0) {
        return problem_set(problem, "%s: the file is empty; check the name", path);
    }
    return problem_set(problem, "%s: too large, over the limit of %d MiB; check the name", path,
                       FILE_SIZE_LIMIT >> 20);
}

void file_release(Contents *contents) {
    free((void *)contents->bytes);
    contents->bytes = NULL;
}

bool file_cannot_write(const char *path, int error, Problem *problem) {
    return problem_set(problem, "%s: cannot write: %s; check the folder and its free space", path,
                       strerror(error));
}

bool new_file_open(NewFile *file, const char *path, Problem *problem) {
    file->path = path;
    if (snprintf(file->temporary, sizeof file->temporary, "%s.%ld.tmp", path, (long)getpid()) >=
        (int)sizeof file->temporary) {
        return file_cannot_write(file->path, ENAMETOOLONG, problem);
    }
    file->stream = fopen(file->temporary, "wbx");
    return file->stream != NULL || file_cannot_write(file->path, errno, problem);
}

bool new_file_commit(NewFile *file, Problem *problem) {
    const bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    if (fclose(file->stream) == 0 && written && rename(file->temporary, file->path) == 0) {
        return true;
    }
    const int error = errno;
    unlink(file->temporary);
    return file_cannot_write(file->path, error, problem);
}

void new_file_abandon(NewFile *file) {
    fclose(file->stream);
    unlink(file->temporary);
}
