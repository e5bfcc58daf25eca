/* Linked into every C and C++ solution: it names two kinds of crash, and moves a function's arguments and result. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

static FILE *arguments, *result;

#ifdef __SANITIZE_ADDRESS__
/* The sanitizer names the crash. It runs without the host, and its answer is not read. */
enum { RESULT_DESCRIPTOR = STDOUT_FILENO };

static void pause_to_be_measured(void) {}
#else
enum { RESULT_DESCRIPTOR = 3 };

static char *stack_top;
static size_t stack_size;

/* The judge looks for these words, which are those of the .NET runtime. */
static void on_fault(int signal_number, siginfo_t *fault, void *context)
{
    (void)context;
    size_t depth = stack_top - (char *)fault->si_addr;

    /* One large local array can reach far past the stack's end. */
    const char *cause = depth > stack_size - (1 << 20) && depth < stack_size + (4UL << 30) ? "Stack overflow.\n"
        : errno == ENOMEM ? "Out of memory.\n"
        : "";

    /* Contestants have functions of their own that are called write or raise. */
    syscall(SYS_write, STDERR_FILENO, cause, strlen(cause));
    syscall(SYS_kill, syscall(SYS_getpid), signal_number);
}

__attribute__((constructor(101))) static void watch_faults(void)
{
    static char spare_stack[1 << 16];
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    stack_top = __builtin_frame_address(0);
    stack_size = limit.rlim_cur;
    sigaltstack(&(stack_t){ .ss_sp = spare_stack, .ss_size = sizeof spare_stack }, NULL);
    struct sigaction action = { .sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND };
    sigaction(SIGSEGV, &action, NULL);
}

/* Some memory, such as page tables, can be seen only while the process is there. The host reports this stop. */
__attribute__((destructor(101))) static void pause_to_be_measured(void)
{
    syscall(SYS_kill, syscall(SYS_getpid), SIGSTOP);
}
#endif

void __judge_begin(void)
{
    /* Not stdin, which a static initialiser may have reopened: the launcher keeps the input open as descriptor 100. */
    arguments = fopen("/proc/self/fd/100", "r");
    result = fdopen(RESULT_DESCRIPTOR, "w");
    if (!arguments || !result)
        abort();
}

#define READER(name, type) \
    type name(void) \
    { \
        type value; \
        if (fread_unlocked(&value, sizeof value, 1, arguments) != 1) \
            abort(); \
        return value; \
    }

READER(__judge_read_int, int)
READER(__judge_read_long, long long)
READER(__judge_read_double, double)
READER(__judge_read_char, char)

/* One element more, of zeros, which ends a string. */
void *__judge_allocate(int count, int size) { return calloc(count + 1UL, size); }

void __judge_write_long(long long value) { fprintf(result, "%lld", value); }

void __judge_write_double(double value) { fprintf(result, "%.17g", value); }

void __judge_write_text(const char *text) { fputs(text ? text : "null", result); }

/* std::cout and ostream::flush, where the solution has them. */
extern char _ZSt4cout[] __attribute__((weak));
extern void _ZNSo5flushEv(void *) __attribute__((weak));

/* Once the function has returned, nothing that the solution left behind counts: no thread, and no destructor. */
void __judge_end(void)
{
    fputc('\n', result);
    if (_ZSt4cout && *(void **)_ZSt4cout && _ZNSo5flushEv)
        _ZNSo5flushEv(_ZSt4cout);
    fflush(result);
    fflush(stdout);
    pause_to_be_measured();
    _exit(0);
}
