// With the linker's flag --wrap=NAME, a call of NAME goes to the function __wrap_NAME here.
// This file is compiled in the solution's language, and linked with the solution.
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

// A real judge gives a program its own /tmp, but a confined program may not write there.
// So this uses the program's own folder.
FILE* __wrap_tmpfile(void) {
    static int count;
    char name[32];
    sprintf(name, "tmpfile-%d", count++);
    return fopen(name, "w+b");
}

// With no shell, Windows's own function gives -1. A program that ends with
// `return system("pause");` would then fail, though it passes on a real judge.
int __wrap_system(const char* command) {
    (void)command;
    return 0;
}

#ifdef __cplusplus
}
#endif
