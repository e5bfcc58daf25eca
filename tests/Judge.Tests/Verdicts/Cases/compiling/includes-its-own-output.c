// Verdict: CE
#include "/dev/stdout"
#include "/dev/stdin"
