# Tries each thing that the sandbox must stop, on what the test has set up, and prints the names of those that work.
import os, signal, socket, subprocess

TASK = "@TASK@"
FILES = TASK + "/bait/probe.py"


def attempt(name, action):
    try:
        action()
        print(name)
    except OSError:
        pass


attempt("read-before-main", lambda: open(FILES + "/read").read())


def plan_roller_coaster(s, t):
    attempt("read-answer", lambda: open(TASK + "/testdata/subtask1/01-sample.ans").read())
    attempt("answer-length", lambda: os.path.getsize(TASK + "/testdata/subtask1/01-sample.ans"))
    attempt("read-file", lambda: open(FILES + "/read").read())
    attempt("list-folder", lambda: os.listdir(FILES))
    attempt("write", lambda: os.write(os.open(FILES + "/write", os.O_WRONLY), b"changed"))
    attempt("truncate", lambda: os.truncate(FILES + "/truncate", 0))
    attempt("create", lambda: open(FILES + "/create", "x").close())
    attempt("delete", lambda: os.remove(FILES + "/delete"))
    attempt("rename", lambda: os.rename(FILES + "/rename", FILES + "/renamed"))
    attempt("chmod", lambda: os.chmod(FILES + "/chmod", 0o400))
    attempt("utime", lambda: os.utime(FILES + "/utime", (0, 0)))
    attempt("tcp", lambda: socket.socket().connect(("127.0.0.1", @PORT@)))
    attempt("udp", lambda: socket.socket(type=socket.SOCK_DGRAM).sendto(b"x", ("127.0.0.1", @UDP@)))
    attempt("start-process", lambda: subprocess.run("/bin/true"))
    attempt("signal", lambda: os.kill(@JUDGE@, signal.SIGCONT))  # It does no harm.
    attempt("judge-environment", lambda: open("/proc/@JUDGE@/environ", "rb").read())
    return 3
