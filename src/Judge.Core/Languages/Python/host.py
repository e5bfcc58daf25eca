"""Executes one Python program on one input.

It measures and checks nothing: the program shares this process, so the judge does both from outside, from the first
reply to the second.

Arguments: the recursion limit; the memory limit in bytes, or 0 where the collector minds that itself;
the number and the name of the file to enter; the class, or nothing; the function, or nothing for
a whole program; and the function's parameters' types, or the program's arguments.
"""
from __future__ import annotations

import _thread
import array
import atexit
import gc
import marshal
import os
import site
import struct
import sys
import threading
import time
import types

TYPE_CHECKING = False  # Importing typing would add half to each start.
if TYPE_CHECKING:
    from typing import Any, BinaryIO, NoReturn

# As in ReplyKind.cs, Reply.cs and Confiner.cs.
READY, FINISHED, THREW, OUT_OF_MEMORY, OVERFLOWED = 0, 1, 2, 3, 8
MAX_TEXT_LENGTH = 500
RESULT, REQUESTS, REPLIES = "/proc/self/fd/103", 104, 105

# As surveyor.py writes them.
MODULES, ENTRIES, HEADER_BYTES = "modules", "entries", 16

# What a relative import means at the top of the solution.
PACKAGE = "__solution__"

NUMBER_CODES = {"long": "q", "double": "d"}

# A program may replace these.
write, sleep, pack = os.write, time.sleep, struct.pack
last_word = threading.Lock()


def encode(kind: int, code: int = 0, text: str = "") -> bytes:
    data = (text[:MAX_TEXT_LENGTH] + "…" * (len(text) > MAX_TEXT_LENGTH)).encode(errors="replace")
    return pack("<iiqqi", kind, code, 0, 0, len(data)) + data


# Made ahead: when it is needed, there may be no memory left.
NO_MEMORY = encode(OUT_OF_MEMORY)


def finish(reply: bytes) -> NoReturn:
    """The process has to outlive its last reply: the judge reads its time and memory, and then ends it."""
    last_word.acquire()
    write(REPLIES, reply)
    while True:
        sleep(60)


def flush() -> None:
    for stream in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
        try:
            stream.flush()
        except Exception:  # The program has closed it, or put something else in its place.
            pass


def place_of(error: BaseException) -> str:
    """The last line of the solution's own that the exception passed. Only its files have relative names."""
    place, step = None, error.__traceback__
    while step:
        if step.tb_frame.f_code.co_filename[0] not in "/<":
            place = step
        step = step.tb_next
    return f"{place.tb_frame.f_code.co_filename}, line {place.tb_lineno}: " if place else ""


def fail(error: BaseException) -> NoReturn:
    try:
        flush()
        if isinstance(error, MemoryError):
            finish(NO_MEMORY)
        if isinstance(error, RecursionError):
            finish(encode(OVERFLOWED, text=place_of(error)))
        try:
            message = str(error)
        except Exception:  # Its class is the program's own.
            message = ""
        finish(encode(THREW, text=place_of(error) + type(error).__name__ + (message and ": " + message)))
    except MemoryError:
        finish(NO_MEMORY)


def fail_in_thread(failure: threading.ExceptHookArgs) -> None:
    if failure.exc_value is not None and not isinstance(failure.exc_value, SystemExit):
        fail(failure.exc_value)


def exit_at_once(status: int) -> NoReturn:
    finish(encode(FINISHED, status & 0xFF))


def code_of(request: SystemExit) -> int:
    if request.code is None or isinstance(request.code, int):
        return (request.code or 0) & 0xFF
    print(request.code, file=sys.stderr)
    return 1


def collect_in_time(limit: int, pages: int) -> NoReturn:
    """CPython looks for dead cycles by the count of new objects, so a few with large lists could break the limit."""
    def resident() -> int:
        return int(os.pread(pages, 100, 0).split()[1]) * os.sysconf("SC_PAGE_SIZE")

    idle = resident()
    kept = idle + limit * 3 // 8
    while True:
        sleep(0.005)
        if gc.isenabled() and idle + limit > resident() > kept + limit // 8:
            gc.collect()
            kept = max(resident(), idle + limit * 3 // 8)


def read_value(stream: BinaryIO, kind: str) -> object:
    """Reads what ArgumentCodec.cs lays out."""
    if kind == "bool":
        return stream.read(1) != b"\0"
    if kind in NUMBER_CODES:
        return struct.unpack(NUMBER_CODES[kind], stream.read(8))[0]
    count, = struct.unpack("i", stream.read(4))
    if kind == "string":
        return stream.read(count).decode()
    if kind[:-2] in NUMBER_CODES:
        return array.array(NUMBER_CODES[kind[:-2]], stream.read(8 * count)).tolist()
    return [read_value(stream, kind[:-2]) for _ in range(count)]


def show(value: object) -> str:
    """Writes a result as a program would print it."""
    if isinstance(value, (list, tuple)):
        return ("\n" if value and isinstance(value[0], (list, tuple)) else " ").join(map(show, value))
    return str(int(value) if isinstance(value, bool) else value)


def new_module(name: str, file: str) -> types.ModuleType:
    module = sys.modules[name] = types.ModuleType(name)
    module.__file__ = file
    module.__package__ = os.path.dirname(file).replace("/", ".") or PACKAGE
    return module


def call_function(code: types.CodeType, file: str, owner: str, name: str, kinds: list[str]) -> None:
    with open(0, "rb", closefd=False) as stream:
        arguments = [read_value(stream, kind) for kind in kinds]

    # Under its own name, so that another file that imports it does not get a second copy.
    stem = os.path.splitext(file)[0]
    module = new_module(os.path.basename(stem) if os.path.exists(f"{MODULES}/{stem}.pyc") else "solution", file)
    exec(code, vars(module))
    target: Any = module
    if owner:
        target = getattr(module, owner)
        if not isinstance(vars(target)[name], (staticmethod, classmethod)):
            target = target()
    text = show(getattr(target, name)(*arguments))
    with open(RESULT, "wb") as result:
        result.write(text.encode(errors="replace") + b"\n")


def shut_down(module: types.ModuleType) -> None:
    """Does what the interpreter does at its end, where many programs do their work or flush their output."""
    getattr(threading, "_shutdown")()
    getattr(atexit, "_run_exitfuncs")()
    flush()
    for name in reversed(list(vars(module))):
        if not name.startswith("__"):
            vars(module).pop(name, None)
    gc.collect()


def execute(code: types.CodeType, file: str, owner: str, function: str, kinds: list[str]) -> int:
    module, status = None if function else new_module("__main__", file), 0
    try:
        if module:
            exec(code, vars(module))
        else:
            call_function(code, file, owner, function, kinds)
    except SystemExit as request:
        status = code_of(request)
    if module:
        shut_down(module)
    flush()
    return status


def main() -> None:
    depth, memory, number, file, owner, function, *kinds = sys.argv[1:]
    with open(f"{ENTRIES}/{number}.pyc", "rb") as stored:
        code = marshal.loads(stored.read()[HEADER_BYTES:])
    sys.modules["judge host"] = sys.modules["__main__"]  # Keeps this module alive once the program has its name.
    sys.argv = [file] if function else [file, *kinds]
    sys.path[:1] = [os.path.abspath(os.path.join(MODULES, os.path.dirname(file))), os.path.abspath(MODULES)]
    sys.modules[PACKAGE] = types.ModuleType(PACKAGE)
    sys.modules[PACKAGE].__path__ = [os.path.abspath(MODULES)]
    sys.setrecursionlimit(int(depth))
    site.setquit()
    threading.excepthook = fail_in_thread
    os._exit = exit_at_once
    if int(memory):
        _thread.start_new_thread(collect_in_time, (int(memory), os.open("/proc/self/statm", os.O_RDONLY)))
    if hasattr(gc, "freeze"):
        gc.freeze()

    write(REPLIES, encode(READY))
    if os.read(REQUESTS, 1):
        try:
            finish(encode(FINISHED, execute(code, file, owner, function, kinds)))
        except BaseException as error:
            fail(error)


main()
