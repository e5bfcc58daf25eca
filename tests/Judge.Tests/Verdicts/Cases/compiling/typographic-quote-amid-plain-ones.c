// Verdict: CE
// Compiler: U+201D is a typographic quote
#include <stdio.h>
int main(void) { printf("%d”, 3); puts(""); }
