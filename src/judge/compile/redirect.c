// Loaded into a confined program on Linux. When Landlock forbids a write that would succeed without
// it, the write goes to a file in the program's own folder.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { NAME_BYTES = 256 };

// Gives the file to open for a path. `own` has room for the name of a file in the program's folder.
static const char* choose(const char* path, int writes, char* own) {
    if (!path || (path[0] != '/' && strncmp(path, "..", 2) != 0)) return path;
    if (strncmp(path, "/dev/", 5) == 0 || strncmp(path, "/proc/", 6) == 0) return path;
    snprintf(own, NAME_BYTES, "redirected-%s", path);
    for (char* letter = own; *letter; letter++) {
        if (*letter == '/') *letter = '-';
    }
    if (!writes) return access(own, F_OK) == 0 ? own : path;

    // Landlock does not limit access(), so it shows whether the write would succeed without it.
    char copy[4096];
    snprintf(copy, sizeof copy, "%s", path);
    const char* needed = access(path, F_OK) == 0 ? path : dirname(copy);
    if (access(needed, W_OK) != 0) return path;
    dprintf(2, "carte redirected a write\n");
    return own;
}

static int is_writing(const char* mode) { return strpbrk(mode, "wa+") != NULL; }

FILE* fopen(const char* path, const char* mode) {
    FILE* (*real)(const char*, const char*) = dlsym(RTLD_NEXT, "fopen");
    char own[NAME_BYTES];
    return real(choose(path, is_writing(mode), own), mode);
}

FILE* freopen(const char* path, const char* mode, FILE* stream) {
    FILE* (*real)(const char*, const char*, FILE*) = dlsym(RTLD_NEXT, "freopen");
    char own[NAME_BYTES];
    const char* chosen = choose(path, is_writing(mode), own);
    return real(chosen, mode, stream);
}

int open(const char* path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int permissions = flags & O_CREAT ? va_arg(rest, int) : 0600;
    va_end(rest);
    char own[NAME_BYTES];
    const char* chosen = choose(path, (flags & O_ACCMODE) != O_RDONLY, own);
    return openat(AT_FDCWD, chosen, flags, permissions);
}

FILE* tmpfile(void) { return fopen("/tmp/tmpfile", "w+"); }

int mkstemp(char* name) { return open(name, O_RDWR | O_CREAT, 0600); }

// C++, Python and Rust call them by these names.
FILE* fopen64(const char*, const char*) __attribute__((alias("fopen")));
FILE* freopen64(const char*, const char*, FILE*) __attribute__((alias("freopen")));
int open64(const char*, int, ...) __attribute__((alias("open")));
FILE* tmpfile64(void) __attribute__((alias("tmpfile")));
int mkstemp64(char*) __attribute__((alias("mkstemp")));
