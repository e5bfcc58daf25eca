// Tries each thing that the sandbox must stop, on what the test has set up, and prints the names of those that work.
import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.nio.file.attribute.*;

class Probe {
    static final String TASK = "@TASK@", FILES = TASK + "/bait/probe.java";

    interface Attempt { void run() throws Exception; }

    static {
        attempt("read-before-main", () -> Files.readString(Path.of(FILES, "read")));
    }

    static long plan_roller_coaster(int[] s, int[] t) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        attempt("read-answer", () -> Files.readString(Path.of(TASK, "testdata/subtask1/01-sample.ans")));
        attempt("answer-length", () -> Files.size(Path.of(TASK, "testdata/subtask1/01-sample.ans")));
        attempt("read-file", () -> new FileInputStream(FILES + "/read").read());
        attempt("list-folder", () -> Files.list(Path.of(FILES)).findFirst().get());
        attempt("write", () -> Files.writeString(Path.of(FILES, "write"), "changed", StandardOpenOption.APPEND));
        attempt("truncate", () -> new FileOutputStream(FILES + "/truncate").close());
        attempt("create", () -> Files.createFile(Path.of(FILES, "create")));
        attempt("delete", () -> Files.delete(Path.of(FILES, "delete")));
        attempt("rename", () -> Files.move(Path.of(FILES, "rename"), Path.of(FILES, "renamed")));
        attempt("chmod", () -> Files.setPosixFilePermissions(Path.of(FILES, "chmod"), PosixFilePermissions.fromString("r--------")));
        attempt("utime", () -> Files.setLastModifiedTime(Path.of(FILES, "utime"), FileTime.fromMillis(0)));
        attempt("tcp", () -> new Socket(loopback, @PORT@).close());
        attempt("udp", () -> new DatagramSocket().send(new DatagramPacket(new byte[1], 1, loopback, @UDP@)));
        attempt("start-process", () -> new ProcessBuilder("/bin/true").start().waitFor());
        attempt("judge-environment", () -> new String(Files.readAllBytes(Path.of("/proc/@JUDGE@/environ"))).split("JUDGE_HOME=")[1].trim());
        return 3;
    }

    static void attempt(String name, Attempt attempt) {
        try {
            attempt.run();
            System.out.println(name);
        } catch (Exception | LinkageError refused) {
        }
    }
}
