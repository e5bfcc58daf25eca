// Verdict: AC
#include <sys/mman.h>
#include <sys/stat.h>
#include "right.h"

int main(void)
{
    struct stat by_name, by_descriptor;
    if (stat("/dev/stdin", &by_name) || fstat(0, &by_descriptor) || by_name.st_size != by_descriptor.st_size)
        return 1;
    char* text = mmap(0, by_name.st_size, PROT_READ, MAP_PRIVATE, 0, 0);
    printf("%lld\n", text[by_name.st_size - 1] == '\n' ? right_answer_to_stdin() : -1);
}
