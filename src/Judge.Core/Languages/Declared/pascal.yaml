title: Free Pascal
extensions: [.pas, .pp]
includes: .inc
compile: fpc -O2 -Sgic -XS -dONLINE_JUDGE -l- -v0e -oprogram {main}
run: ./program
read: [/etc/fpc.cfg]
install: "`apt install fp-compiler` on Debian and Ubuntu, `dnf install fpc` on Fedora"
main: '(?im)\A(?![\s\S]*^\s*unit\s)'
errors: '^(?<file>.+)\((?<line>\d+)(,(?<column>\d+))?\) (Error|Fatal): (?!There were )(?<message>.*)'
example: begin writeln(1) end.
out_of_memory: Runtime error 203|EOutOfMemory
exit_codes:
  106: a number could not be read
  200: division by zero
  201: an index or a value is out of range
  202: stack overflow
  207: invalid floating-point operation
  215: arithmetic overflow
  216: it used memory that is not its own
  217: an exception was not caught
