package judge.host;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * System.out and System.err. They write through, so that a crash loses no print, until the program floods them. Then
 * they buffer: at a system call per line, a flood would run out of time before it ran out of output.
 */
final class Console {
    // At the other end of a pipe, a program waits for each line.
    private final Stream output = new Stream(FileDescriptor.out, new File("/proc/self/fd/1").isFile());
    private final Stream errors = new Stream(FileDescriptor.err, true);

    Console() {
        System.setOut(new PrintStream(output, false, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(errors, false, StandardCharsets.UTF_8));
    }

    void drain() {
        output.drain();
        errors.drain();
    }

    /** Its flush and close do nothing. */
    private static final class Stream extends OutputStream {
        private static final int UNBUFFERED_WRITES = 50_000;
        private static final int BUFFER_BYTES = 1 << 16;

        private final OutputStream target;
        private final OutputStream buffer;
        private long writes;

        Stream(FileDescriptor descriptor, boolean mayBuffer) {
            target = new FileOutputStream(descriptor);
            buffer = mayBuffer ? new BufferedOutputStream(target, BUFFER_BYTES) : target;
        }

        @Override
        public void write(int value) throws IOException {
            (writes++ < UNBUFFERED_WRITES ? target : buffer).write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            (writes++ < UNBUFFERED_WRITES ? target : buffer).write(bytes, offset, count);
        }

        boolean drain() {
            try {
                buffer.flush();
                return true;
            } catch (IOException closedOrFull) {
                return false;
            }
        }
    }
}
