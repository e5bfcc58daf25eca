/*
 * Stands in for a validator that could not be exported: it accepts the inputs that the task had at that time, by their
 * FNV-1a hashes, and no others. Replace it before you add a test.
 */
#include <stdint.h>
#include <stdio.h>

static const uint64_t known[] = {
    0,
};

int main(void)
{
    uint64_t hash = 0xcbf29ce484222325;
    for (int byte; (byte = getchar_unlocked()) != EOF;)
        hash = (hash ^ (uint64_t)byte) * 0x100000001b3;
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        if (known[i] == hash)
            return 42;
    }
    fputs("This is none of the inputs that the package was exported with.\n", stderr);
    return 43;
}
