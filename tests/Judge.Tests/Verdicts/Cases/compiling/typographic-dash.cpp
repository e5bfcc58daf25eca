// Verdict: CE
// Compiler: (5,22): error: – U+2013 is a typographic dash
// Compiler: Type - in its place.
int main() { int a; /* “fine” */
  a = 1; /* – */ a = – a; }
