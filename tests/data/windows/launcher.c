// Starts carte as a test needs it, and gives carte's exit status. Variables say what to do:
//
//   LAUNCH_COMMAND  carte's command line
//   LAUNCH_LIBRARY  if set, carte loads this DLL before it runs
//   LAUNCH_EVENT    if set, carte gets this event of the console, once a file exists
//   LAUNCH_WHEN     a pattern for that file
#include <windows.h>

#include <stdlib.h>

// Windows gives a program this long after its console is closed.
#define MILLISECONDS_TO_END 5000

static void* from_kernel(const char* name) {
    return (void*)GetProcAddress(GetModuleHandleA("kernel32"), name);
}

int main(void) {
    STARTUPINFOW start = {.cb = sizeof start};
    PROCESS_INFORMATION carte;
    WCHAR* command = _wgetenv(L"LAUNCH_COMMAND");
    if (!CreateProcessW(NULL, command, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &start, &carte)) return 90;

    const WCHAR* library = _wgetenv(L"LAUNCH_LIBRARY");
    if (library) {
        SIZE_T size = (wcslen(library) + 1) * sizeof *library;
        void* name = VirtualAllocEx(carte.hProcess, NULL, size, MEM_COMMIT, PAGE_READWRITE);
        WriteProcessMemory(carte.hProcess, name, library, size, NULL);
        QueueUserAPC(from_kernel("LoadLibraryW"), carte.hThread, (ULONG_PTR)name);
    }
    ResumeThread(carte.hThread);

    const char* event = getenv("LAUNCH_EVENT");
    if (event) {
        WIN32_FIND_DATAW found;
        while (FindFirstFileW(_wgetenv(L"LAUNCH_WHEN"), &found) == INVALID_HANDLE_VALUE)
            if (WaitForSingleObject(carte.hProcess, 20) != WAIT_TIMEOUT) return 91;
        // Windows tells a program of an event in a new thread.
        void* number = (void*)(ULONG_PTR)atoi(event);
        HANDLE told = CreateRemoteThread(carte.hProcess, NULL, 0, from_kernel("CtrlRoutine"), number, 0, NULL);
        // After a close, it ends the program as soon as that thread ends.
        WaitForSingleObject(atoi(event) == CTRL_CLOSE_EVENT ? told : carte.hProcess, MILLISECONDS_TO_END);
        // If carte has ended itself, that has ended the thread too, with the same status.
        DWORD result;
        GetExitCodeThread(told, &result);
        if (result != STATUS_CONTROL_C_EXIT) TerminateProcess(carte.hProcess, 92);
    }
    DWORD status;
    WaitForSingleObject(carte.hProcess, INFINITE);
    GetExitCodeProcess(carte.hProcess, &status);
    return (int)status;
}
