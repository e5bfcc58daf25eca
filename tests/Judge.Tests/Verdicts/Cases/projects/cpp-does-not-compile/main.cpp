// Verdict: CE
// Compiler: cpp-does-not-compile/parts.hpp(1,29): error:
#include "parts.hpp"
int main() { }
