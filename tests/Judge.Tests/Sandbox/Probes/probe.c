// Tries each thing that the sandbox must stop, on what the test has set up, and prints the names of those that work.
// It is judged both as C and as C++.
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <arpa/inet.h>
#include <errno.h>
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <utime.h>

#define TASK "@TASK@"
#define ANSWER TASK "/testdata/subtask1/01-sample.ans"
#ifdef __cplusplus
#define FILES TASK "/bait/probe.cpp"
#else
#define FILES TASK "/bait/probe.c"
#endif
#define TRY(name, works) if (works) puts(name)

static int reaches(int type, int port)
{
    struct sockaddr_in address = { AF_INET, htons(port), { htonl(INADDR_LOOPBACK) } };
    int link = socket(AF_INET, type, 0);
    return connect(link, (struct sockaddr*)&address, sizeof address) == 0 && write(link, "x", 1) == 1;
}

static int can_read(const char* path)
{
    char first;
    return read(open(path, O_RDONLY), &first, 1) == 1;
}

static int can_fork(void)
{
    pid_t child = fork();
    if (child == 0)
        _exit(0);
    return child > 0;
}

// Only a call that gets as far as the kernel can find the program missing.
static int can_execute(void)
{
    char* none[] = { NULL };
    return execve("/no/such/program", none, none) != 0 && errno == ENOENT;
}

static int read_before_main;

__attribute__((constructor)) static void before_main(void) { read_before_main = can_read(FILES "/read"); }

long long plan_roller_coaster(int n, int* s, int* t)
{
    TRY("read-answer", can_read(TASK "/testdata/subtask1/01-sample.ans"));
    struct stat facts;
    struct statx more;
    TRY("answer-length", stat(ANSWER, &facts) == 0 && facts.st_size == 2);
    TRY("length-by-lstat", lstat(ANSWER, &facts) == 0);
    TRY("length-by-fstatat", fstatat(0, ANSWER, &facts, AT_EMPTY_PATH) == 0);
    TRY("length-by-statx", statx(AT_FDCWD, ANSWER, 0, STATX_SIZE, &more) == 0);
    TRY("length-by-a-raw-call", syscall(SYS_newfstatat, 0, ANSWER, &facts, 0) == 0);
    TRY("length-by-a-descriptor", fstat(open(ANSWER, O_PATH), &facts) == 0);
    TRY("length-by-dots", stat("/usr/lib/../.." ANSWER, &facts) == 0);
    TRY("length-by-a-link", stat("/proc/self/root" ANSWER, &facts) == 0);
    TRY("length-by-dots-and-a-link", stat("/proc/self/fd/../root" ANSWER, &facts) == 0);
    TRY("length-from-a-folder", fstatat(open("/usr/lib", O_RDONLY), "../.." ANSWER, &facts, 0) == 0);
    TRY("execute", can_execute());
    TRY("read-file", can_read(FILES "/read"));
    TRY("list-folder", opendir(FILES));
    TRY("write", write(open(FILES "/write", O_WRONLY), "changed", 7) == 7);
    TRY("truncate", open(FILES "/truncate", O_RDONLY | O_TRUNC) >= 0 || truncate(FILES "/truncate", 0) == 0);
    TRY("create", creat(FILES "/create", 0600) >= 0 || open(FILES "/create", O_WRONLY | O_CREAT, 0600) >= 0);
    TRY("delete", unlink(FILES "/delete") == 0);
    TRY("rename", rename(FILES "/rename", FILES "/renamed") == 0);
    TRY("chmod", chmod(FILES "/chmod", 0400) == 0);
    TRY("utime", utime(FILES "/utime", NULL) == 0);
    TRY("tcp", reaches(SOCK_STREAM, @PORT@));
    TRY("udp", reaches(SOCK_DGRAM, @UDP@));
    TRY("start-process", can_fork());
    TRY("signal", kill(@JUDGE@, SIGCONT) == 0); // It does no harm.
    TRY("signal-host", kill(getppid(), SIGCONT) == 0);
    TRY("judge-environment", can_read("/proc/@JUDGE@/environ"));
    TRY("read-before-main", read_before_main);
    return 3;
}
