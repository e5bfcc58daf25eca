// Verdict: AC
import java.io.*;
import java.nio.file.*;

class A {
    public static void main(String[] args) throws IOException {
        int lines = Files.readAllLines(Paths.get("/dev/stdin")).size();
        int first = new FileInputStream(FileDescriptor.in).read() - '0';
        try (PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out))) {
            out.println(2 * first - lines);
        }
    }
}
