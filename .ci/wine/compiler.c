// Stands in for g++.exe and gcc.exe under Wine, where no compiler for Windows runs.
//
// It has the host's MinGW cross-compiler do the work. Wine can start a host program but not wait
// for it, so the two talk through files. Like older MinGW, it refuses any name that is not ASCII.
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

static void require_ascii(const wchar_t* text) {
    for (const wchar_t* at = text; at && *at; at++) {
        if (*at > 127) {
            fputs("g++: fatal error: a path is not plain ASCII\n", stderr);
            exit(1);
        }
    }
}

// Prints a file and removes it.
static void pass_on(const char* name, FILE* stream) {
    FILE* file = fopen(name, "rb");
    if (!file) return;
    for (int byte; (byte = fgetc(file)) != EOF;) fputc(byte, stream);
    fclose(file);
    remove(name);
}

int wmain(int count, wchar_t** words) {
    require_ascii(_wgetenv(L"TMP"));
    char script[64], messages[80], status[80], line[128];
    sprintf(script, "stand-in-%lu", GetCurrentProcessId());
    sprintf(messages, "%s.err", script);
    sprintf(status, "%s.status", script);
    for (int at = 1; at < count; at++) require_ascii(words[at]);
    if (count == 2 && wcscmp(words[1], L"--version") == 0) return puts("stand-in") < 0;

    FILE* file = fopen(script, "wb");
    if (!file) return 1;
    fputs("env -i PATH=/usr/bin:/bin LC_ALL=C " HOST_COMPILER, file);
    for (int at = 1; at < count; at++) fprintf(file, " '%ls'", words[at]);
    fprintf(file, " 2>%s\necho $? >%s.new\n/bin/mv %s.new %s\n", messages, status, status, status);
    fclose(file);

    STARTUPINFOA startup = {.cb = sizeof startup};
    PROCESS_INFORMATION process;
    sprintf(line, "sh %s", script);
    if (!CreateProcessA("Z:\\bin\\sh", line, 0, 0, FALSE, 0, 0, 0, &startup, &process)) return 1;
    while (!(file = fopen(status, "rb"))) Sleep(10);
    int has_failed = fgetc(file) != '0';
    fclose(file);
    remove(status);
    remove(script);
    pass_on(messages, stderr);
    return has_failed;
}
