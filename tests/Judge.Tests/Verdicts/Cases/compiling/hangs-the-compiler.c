// Verdict: CE
// Compiler: the compiler did not finish
// Each level includes the next one twice.
#if __INCLUDE_LEVEL__ < 60
#include __FILE__
#include __FILE__
#endif
