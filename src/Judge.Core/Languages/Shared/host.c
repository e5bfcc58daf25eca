/*
 * Starts a program once per request, in a new process. The launcher has put this host in the sandbox, with
 * the right to fork and to signal. Each child gives up those rights before it becomes the solution. No contestant's
 * code ever runs in the host, so the time and memory that it reports can be trusted.
 *
 * Arguments: the files for stdin, stdout, stderr and a function's result; then the program, and its own arguments
 * from the name that it is called by on.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* As in ReplyKind.cs and Reply.cs. */
enum { READY = 0, FINISHED = 1, STARTED = 4, SIGNALLED = 5, PAUSED = 10, NOT_STARTED = 11 };

struct __attribute__((packed)) reply {
    int32_t kind, code;
    int64_t cpu_microseconds, peak_kb;
    int32_t text_length;
};

static void fail(const char *step)
{
    perror(step);
    exit(1);
}

static void send_reply(struct reply reply)
{
    if (write(STDOUT_FILENO, &reply, sizeof reply) != sizeof reply)
        fail("reply");
}

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EPERM)
#define NEVER(call) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1), REFUSE
#define ONLY_IF(call, argument, mask, value) \
    BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 5), LOAD(args[argument]), BPF_STMT(BPF_ALU | BPF_AND | BPF_K, mask), \
    BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1), ALLOW, REFUSE
#define ONLY_WITH_KEY(call, key) \
    BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 6), \
    LOAD(args[3]), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, key[0], 0, 3), \
    LOAD(args[4]), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, key[1], 0, 1), ALLOW, REFUSE

/*
 * Filters add up: the launcher's still applies, and has checked the architecture. SyscallFilter.cs says why a
 * thread must share its descriptors, and why execve takes a key.
 */
static int give_up_host_rights(const uint32_t *key)
{
    struct sock_filter rules[] = {
        LOAD(nr),
#ifdef SYS_fork
        NEVER(SYS_fork),
        NEVER(SYS_vfork),
#endif
        NEVER(SYS_prctl),
        ONLY_WITH_KEY(SYS_execve, key),
        ONLY_IF(SYS_clone, 0, CLONE_THREAD | CLONE_FILES, CLONE_THREAD | CLONE_FILES),
        ONLY_IF(SYS_kill, 0, ~0U, getpid()),
        ONLY_IF(SYS_tgkill, 0, ~0U, getpid()),
        ALLOW,
    };
    struct sock_fprog filter = { sizeof rules / sizeof *rules, rules };
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
}

/* Returns only if it fails: 1 if the program itself was refused, and 0 if the host could not get that far. */
static int become_solution(char **command, char **files, pid_t host, int sandboxed)
{
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != host)
        return 0;
    for (int target = 0; target < 4; target++) {
        int file = open(files[target], target == 0 ? O_RDONLY : O_WRONLY);
        if (file < 0 || (file != target && (dup2(file, target) < 0 || close(file) != 0)))
            return 0;
    }
    uint32_t key[2];
    if (getrandom(key, sizeof key, 0) != sizeof key || (sandboxed && give_up_host_rights(key) != 0))
        return 0;
    syscall(SYS_execve, command[0], command + 1, environ, (long)key[0], (long)key[1]);
    return 1;
}

static int64_t microseconds(struct timeval time) { return time.tv_sec * 1000000LL + time.tv_usec; }

static void run_test(char **command, char **files, int sandboxed)
{
    /* The child writes its errno here if it fails, negated if that is the host's fault.
     * A successful exec closes the pipe instead. */
    int trouble[2];
    if (pipe2(trouble, O_CLOEXEC) != 0)
        fail("pipe");
    pid_t host = getpid(), child = fork();
    if (child < 0)
        fail("fork");
    if (child == 0) {
        int report = fcntl(trouble[1], F_DUPFD_CLOEXEC, 10);
        int refused = become_solution(command, files, host, sandboxed), error = refused ? errno : -errno;
        _exit(write(report, &error, sizeof error) < 0);
    }
    close(trouble[1]);
    int error = 0;
    if (read(trouble[0], &error, sizeof error) < 0 || error < 0) {
        errno = -error;
        fail(command[0]);
    }
    close(trouble[0]);
    if (error > 0) {
        waitpid(child, NULL, 0);
        send_reply((struct reply){ .kind = NOT_STARTED, .code = error });
        return;
    }
    send_reply((struct reply){ .kind = STARTED, .code = child });

    int status;
    struct rusage used;
    for (char request;;) {
        if (wait4(child, &status, WUNTRACED, &used) < 0)
            fail("wait4");
        if (!WIFSTOPPED(status))
            break;
        send_reply((struct reply){ .kind = PAUSED });
        if (read(STDIN_FILENO, &request, 1) != 1 || kill(child, SIGCONT) != 0)
            fail("waking the program");
    }
    send_reply((struct reply){
        .kind = WIFSIGNALED(status) ? SIGNALLED : FINISHED,
        .code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status),
        .cpu_microseconds = microseconds(used.ru_utime) + microseconds(used.ru_stime),
        .peak_kb = used.ru_maxrss,
    });
}

int main(int argc, char **argv)
{
    if (argc < 7)
        return 2;

    /* The launcher's runtime ignores SIGPIPE, and that would be inherited. */
    signal(SIGPIPE, SIG_DFL);
    int sandboxed = getenv("SANDBOXED") != NULL;
    unsetenv("SANDBOXED");

    /* A solution shares the host's sandbox. Without this, it could open the host's pipes by way of /proc. */
    if (prctl(PR_SET_DUMPABLE, 0) != 0)
        fail("prctl");
    send_reply((struct reply){ .kind = READY });
    for (char request; read(STDIN_FILENO, &request, 1) == 1;)
        run_test(argv + 5, argv + 1, sandboxed);
    return 0;
}
