// Included before a solution on Linux. If the program ends after a file was refused, this says so.
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

__attribute__((destructor)) static void carte_show_refusal(void) {
    if (errno == EACCES) fputs("Permission denied\n", stderr);
}

// A refused FILE* is null. A crash at a higher address has another cause.
static void carte_on_crash(int number, siginfo_t* crash, __attribute__((unused)) void* registers) {
    if (number == SIGABRT || (size_t)crash->si_addr < 4096) carte_show_refusal();
    _Exit(1);
}

__attribute__((constructor)) static void carte_watch_crashes(void) {
    static struct sigaction action;
    action.sa_sigaction = carte_on_crash;
    action.sa_flags = SA_SIGINFO;
    sigaction(SIGSEGV, &action, NULL);
    sigaction(SIGABRT, &action, NULL);
}
