/*
 * Lets a program of testlib's convention serve as a Kattis validator, with no change to its source. glibc hands a
 * constructor the arguments, which are put in testlib's order here, and an exit handler turns the exit code.
 */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { VALIDATOR, CHECKER, INTERACTOR };
enum { ACCEPTED = 42, REFUSED = 43, FAILED = 1 };

/* With 0 for out_of, the package takes no scores. Otherwise score.txt gets a share, which its grader scales. */
static const int role = CHECKER;
static const double out_of = 0;

static char message_path[4096], score_path[4096], notes_path[4096];

static int score(double share)
{
    if (!(share >= 0 && share <= 1) || (out_of == 0 && share > 0 && share < 1))
        return FAILED;
    if (share > 0 && out_of > 0) {
        FILE *file = fopen(score_path, "w");
        if (!file)
            return FAILED;
        fprintf(file, "%.12f\n", share);
        fclose(file);
    }
    return share > 0 ? ACCEPTED : REFUSED;
}

static int translate(int code, FILE *message)
{
    /* Debug prints may come first. The exit code of _pc(n) is n, or 50 more. */
    static char said[4096];
    double given;
    int percent;
    while (fgets(said, sizeof said, message)) {
        if (sscanf(said, "partially correct (%d", &percent) == 1
            && (code == (percent & 255) || code == ((percent + 50) & 255)))
            return score(percent / 100.0);
        if (code == 7 && out_of > 0 && sscanf(said, "points %lf", &given) == 1)
            return score(given / out_of);
    }
    return code == 0 ? score(1) : code == 1 || code == 2 || code == 4 || code == 8 ? REFUSED : FAILED;
}

static void finish(int code, void *unused)
{
    (void)unused;
    fflush(NULL);
    if (role == VALIDATOR)
        _exit(code == 0 ? ACCEPTED : REFUSED);
    FILE *message = fopen(message_path, "r");
    _exit(message ? translate(code, message) : FAILED);
}

__attribute__((constructor(101))) static void begin(int count, char **arguments)
{
    static char standard_input[] = "/dev/stdin";
    on_exit(finish, NULL);
    if (role == VALIDATOR)
        return;
    if (count < 4)
        _exit(FAILED);
    snprintf(message_path, sizeof message_path, "%s/judgemessage.txt", arguments[3]);
    snprintf(score_path, sizeof score_path, "%s/score.txt", arguments[3]);
    snprintf(notes_path, sizeof notes_path, "%s/notes.txt", arguments[3]);
    if (!freopen(message_path, "w", stderr))
        _exit(FAILED);
    arguments[3] = arguments[2];
    arguments[2] = role == CHECKER ? standard_input : notes_path;
}
