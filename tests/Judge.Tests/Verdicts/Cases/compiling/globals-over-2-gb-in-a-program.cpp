// Verdict: MLE
// Message: global variables
#include <cstdio>
int first[400000000], second[400000000], n;
int main() { scanf("%d", &n); second[n] = first[n] = n; printf("%d", first[4] + second[3] - 1); }
