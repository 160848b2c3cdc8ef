// A stand-in for Windows's userenv.dll, as Wine has no AppContainer.
//
// It also takes the place of carte's other calls for a container, and writes each call to a log.
// It enforces nothing, unless a variable asks it to act as if it did:
//
//   STAND_IN_LOG      the path of the log
//   STAND_IN_FAILS    the name of a call that fails
//   STAND_IN_AFTER    how often that call works first
//   STAND_IN_REFUSES  what the test program cannot use: read write socket class input output folder
//   STAND_IN_ONLY     if set, only a program whose command has this word is refused anything
#include <windows.h>

#include <aclapi.h>
#include <sddl.h>
#include <stdio.h>

static CRITICAL_SECTION turn;
static HINSTANCE stand_in;

// Writes a line to the log, and gives whether the call must fail.
static BOOL fails(const char* call, PSID container, const WCHAR* text) {
    static int earlier_calls;
    char line[4000] = "";
    WideCharToMultiByte(CP_UTF8, 0, text, -1, line, sizeof line - 1, NULL, NULL);
    EnterCriticalSection(&turn);
    const char *name = getenv("STAND_IN_FAILS"), *after = getenv("STAND_IN_AFTER");
    BOOL must_fail = name && !strcmp(name, call) && earlier_calls++ >= (after ? atoi(after) : 0);
    FILE* log = _wfopen(_wgetenv(L"STAND_IN_LOG"), L"ab");
    DWORD number = container ? *GetSidSubAuthority(container, 1) : 0;
    fprintf(log, "%s\t%lu\t%s\n", must_fail ? "failed" : call, number, line);
    fclose(log);
    LeaveCriticalSection(&turn);
    SetLastError(ERROR_ACCESS_DENIED);
    return must_fail;
}

__declspec(dllexport) HRESULT WINAPI CreateAppContainerProfile(
    PCWSTR name, PCWSTR shown, PCWSTR about, void* capabilities, DWORD count, PSID* container) {
    static LONG number;
    SID_IDENTIFIER_AUTHORITY packages = {{0, 0, 0, 0, 0, 15}};
    if (wcslen(name) > 64 || !shown || !about || capabilities || count) return E_INVALIDARG;
    AllocateAndInitializeSid(&packages, 8, 2, InterlockedIncrement(&number), 0, 0, 0, 0, 0, 0, container);
    return fails("CreateAppContainerProfile", *container, name) ? E_ACCESSDENIED : S_OK;
}

__declspec(dllexport) HRESULT WINAPI DeleteAppContainerProfile(PCWSTR name) {
    return fails("DeleteAppContainerProfile", NULL, name) ? E_ACCESSDENIED : S_OK;
}

static HMODULE WINAPI load(LPCWSTR name, HANDLE file, DWORD flags) {
    if (wcscmp(name, L"userenv.dll")) return LoadLibraryExW(name, file, flags);
    return fails("LoadLibraryExW", NULL, name) ? NULL : stand_in;
}

// What this thread has asked for since it last started a process.
static _Thread_local PSID granted, container;
static _Thread_local BOOL may_write, has_one_process;
// While this is open, the test program cannot open the file in the same way.
static _Thread_local HANDLE held;

static DWORD WINAPI get_rights(LPCWSTR path, SE_OBJECT_TYPE kind, SECURITY_INFORMATION part, PSID* owner,
                               PSID* group, PACL* list, PACL* audit, PSECURITY_DESCRIPTOR* all) {
    if (fails("GetNamedSecurityInfoW", NULL, path)) return ERROR_ACCESS_DENIED;
    return GetNamedSecurityInfoW(path, kind, part, owner, group, list, audit, all);
}

static DWORD WINAPI add_rights(ULONG count, EXPLICIT_ACCESS_W* entry, PACL old, PACL* list) {
    granted = entry->Trustee.ptstrName;
    may_write = (entry->grfAccessPermissions & ~(FILE_GENERIC_READ | FILE_GENERIC_EXECUTE)) != 0;
    if (fails("SetEntriesInAclW", granted, L"")) return ERROR_ACCESS_DENIED;
    return SetEntriesInAclW(count, entry, old, list);
}

static DWORD WINAPI set_rights(LPWSTR path, SE_OBJECT_TYPE kind, SECURITY_INFORMATION part, PSID owner,
                               PSID group, PACL list, PACL audit) {
    if (fails("SetNamedSecurityInfoW", granted, path)) return ERROR_ACCESS_DENIED;
    fails(may_write ? "may write" : "may read", granted, path);
    return SetNamedSecurityInfoW(path, kind, part, owner, group, list, audit);
}

static BOOL WINAPI set_job(HANDLE job, JOBOBJECTINFOCLASS kind, void* value, DWORD size) {
    const JOBOBJECT_BASIC_LIMIT_INFORMATION* limits = value;
    has_one_process = (limits->LimitFlags & JOB_OBJECT_LIMIT_ACTIVE_PROCESS) && limits->ActiveProcessLimit == 1;
    if (has_one_process && fails("SetInformationJobObject", NULL, L"")) return FALSE;
    return SetInformationJobObject(job, kind, value, size);
}

static BOOL WINAPI add_attribute(LPPROC_THREAD_ATTRIBUTE_LIST list, DWORD flags, DWORD_PTR name, void* value,
                                 SIZE_T size, void* old, SIZE_T* old_size) {
    if (name != PROC_THREAD_ATTRIBUTE_SECURITY_CAPABILITIES) {
        container = NULL;
        return UpdateProcThreadAttribute(list, flags, name, value, size, old, old_size);
    }
    const SECURITY_CAPABILITIES* wanted = value;
    container = wanted->AppContainerSid;
    BOOL is_valid = size == sizeof *wanted && IsValidSid(container) && !wanted->CapabilityCount;
    return is_valid && !fails("UpdateProcThreadAttribute", container, L"");
}

static BOOL refuses(const WCHAR* command, const char* what) {
    const WCHAR* only = _wgetenv(L"STAND_IN_ONLY");
    const char* refused = getenv("STAND_IN_REFUSES");
    return refused && strstr(refused, what) && (!only || wcsstr(command, only));
}

// The test program's command ends with the path of a file and a port.
static void act_on_the_test_program(WCHAR* command, const WCHAR* folder, STARTUPINFOW* start) {
    WCHAR path[MAX_PATH];
    DWORD shared = (refuses(command, "read") ? 0 : FILE_SHARE_READ) | (refuses(command, "write") ? 0 : FILE_SHARE_WRITE);
    wsprintfW(path, L"%s\\..\\secret", folder);
    held = CreateFileW(path, GENERIC_READ, shared, NULL, OPEN_EXISTING, 0, NULL);
    if (held == INVALID_HANDLE_VALUE) return;
    wsprintfW(path, L"%s\\own", folder);
    if (refuses(command, "folder")) CreateDirectoryW(path, NULL);
    if (refuses(command, "input")) SetFilePointer(start->hStdInput, 0, NULL, FILE_END);
    if (refuses(command, "output")) start->hStdOutput = start->hStdError;
    // A small change to the class's name makes it absent.
    WCHAR* class_name = wcsstr(command, L"\\class");
    if (class_name && refuses(command, "class")) class_name[1] = L'_';
    // Nothing can listen on the port 0.
    if (refuses(command, "socket")) wcscpy(wcsrchr(command, L' '), L" 0");
}

static BOOL WINAPI start_process(LPCWSTR program, LPWSTR command, SECURITY_ATTRIBUTES* process,
                                 SECURITY_ATTRIBUTES* thread, BOOL inherits, DWORD flags, void* variables,
                                 LPCWSTR folder, STARTUPINFOW* start, PROCESS_INFORMATION* started) {
    if (container) {
        if (fails("CreateProcessW", container, folder)) return FALSE;
        act_on_the_test_program(command, folder, start);
    }
    fails(container && has_one_process ? "confined" : "not confined", container, command);
    return CreateProcessW(program, command, process, thread, inherits, flags, variables, folder, start, started);
}

static void release_the_file(void) {
    if (held) CloseHandle(held);
    held = NULL;
}

static BOOL WINAPI join_job(HANDLE job, HANDLE process) {
    if (!container || !fails("AssignProcessToJobObject", container, L"")) return AssignProcessToJobObject(job, process);
    release_the_file();
    return FALSE;
}

static BOOL WINAPI get_exit_code(HANDLE process, DWORD* code) {
    release_the_file();
    return GetExitCodeProcess(process, code);
}

static const struct {
    const char* name;
    FARPROC function;
} REPLACED[] = {
#define ROW(name, function) {#name, (FARPROC)(void (*)(void))function}
    ROW(GetNamedSecurityInfoW, get_rights),        ROW(SetEntriesInAclW, add_rights),
    ROW(SetNamedSecurityInfoW, set_rights),        ROW(SetInformationJobObject, set_job),
    ROW(UpdateProcThreadAttribute, add_attribute), ROW(CreateProcessW, start_process),
    ROW(AssignProcessToJobObject, join_job),       ROW(GetExitCodeProcess, get_exit_code),
    ROW(LoadLibraryExW, load),
};

// Puts our functions into the table through which carte calls Windows.
BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void* reserved) {
    (void)reserved;
    if (reason != DLL_PROCESS_ATTACH) return TRUE;
    stand_in = library;
    InitializeCriticalSection(&turn);
    char* carte = (char*)GetModuleHandleA(NULL);
    const IMAGE_NT_HEADERS* headers = (void*)(carte + ((IMAGE_DOS_HEADER*)carte)->e_lfanew);
    DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    for (const IMAGE_IMPORT_DESCRIPTOR* dll = (void*)(carte + imports); dll->Name; dll++) {
        FARPROC* slot = (void*)(carte + dll->FirstThunk);
        for (const ULONG_PTR* entry = (void*)(carte + dll->OriginalFirstThunk); *entry; entry++, slot++) {
            const char* name = (char*)((IMAGE_IMPORT_BY_NAME*)(carte + *entry))->Name;
            for (size_t row = 0; row < ARRAYSIZE(REPLACED); row++) {
                DWORD protection;
                if (strcmp(name, REPLACED[row].name)) continue;
                VirtualProtect(slot, sizeof *slot, PAGE_EXECUTE_READWRITE, &protection);
                *slot = REPLACED[row].function;
            }
        }
    }
    return TRUE;
}
