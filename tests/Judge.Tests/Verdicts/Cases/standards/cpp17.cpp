// Verdict: AC
// Options: --language cpp17
#include <cstdio>
int main() { int concept = __cplusplus == 201703 ? 3 : 0; printf("%d", concept); }
