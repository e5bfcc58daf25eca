// Verdict: CE
// Compiler: U+2018 is a typographic quote
begin writeln(‘3’) end.
