package judge.host;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Executes one Java program on one input. It measures and checks nothing: the program shares this process, so the
 * judge does both from outside, from the first reply to the second.
 *
 * <p>Arguments: the sizes of the stack and the heap; the class; the function, or nothing for a whole program; and the
 * function's parameters' types, or the program's arguments.
 */
final class Host implements Runnable, Thread.UncaughtExceptionHandler {
    // As in ReplyKind.cs, Reply.cs and Confiner.cs.
    private static final int READY = 0;
    private static final int FINISHED = 1;
    private static final int THREW = 2;
    private static final int OUT_OF_MEMORY = 3;
    private static final int OVERFLOWED = 8;
    private static final int EXITING = 9;
    private static final int HEADER_BYTES = 28;
    private static final int MAX_TEXT_LENGTH = 500;
    private static final String RESULT = "/proc/self/fd/103";
    private static final String REQUESTS = "/proc/self/fd/104";
    private static final String REPLIES = "/proc/self/fd/105";

    private static final int LAST_SHUTDOWN_SLOT = 9;
    private static final int MAX_CAUSES = 20;

    private final InputStream requests = new FileInputStream(REQUESTS);
    private final OutputStream replies = new FileOutputStream(REPLIES);
    private final Console console = new Console();

    // Made ahead: when it is needed, there may be no memory left.
    private final byte[] outOfMemory = reply(OUT_OF_MEMORY, "");

    private final String owner;
    private final String function;
    private final String[] rest;

    private Host(String[] arguments) throws IOException {
        owner = arguments[2];
        function = arguments[3];
        rest = Arrays.copyOfRange(arguments, 4, arguments.length);
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Host host = new Host(arguments);
        Thread.setDefaultUncaughtExceptionHandler(host);
        host.replyAtShutdown();
        Values.rehearse();
        new HeapWatch(Long.parseLong(arguments[1])).start();
        Thread solution = new Thread(null, host, "main", Long.parseLong(arguments[0]));
        host.replies.write(reply(READY, ""));
        if (host.requests.read() >= 0) {
            // The JVM then shuts down once this thread, and those that it starts, have ended.
            solution.start();
        }
    }

    @Override
    public void run() {
        try {
            Class<?> type = Class.forName(owner);
            if (function.isEmpty()) {
                callMain(type);
                return;
            }

            Class<?>[] parameters = Values.classesOf(rest);
            Object[] arguments = Values.read(System.in, parameters);
            Values.write(call(type.getDeclaredMethod(function, parameters), arguments), RESULT);
            finish(reply(FINISHED, ""));
        } catch (IOException | ReflectiveOperationException error) {
            uncaughtException(Thread.currentThread(), error);
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        try {
            finish(describe(error));
        } catch (OutOfMemoryError full) {
            finish(outOfMemory);
        }
    }

    private static Method open(Method method) {
        method.setAccessible(true);
        return method;
    }

    private void callMain(Class<?> type) throws ReflectiveOperationException {
        try {
            call(type.getDeclaredMethod("main", String[].class), (Object) rest);
        } catch (NoSuchMethodException withoutParameter) {
            call(type.getDeclaredMethod("main"));
        }
    }

    private static Object call(Method method, Object... arguments) throws ReflectiveOperationException {
        if (Modifier.isStatic(method.getModifiers())) {
            return open(method).invoke(null, arguments);
        }

        Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
        constructor.setAccessible(true);
        return open(method).invoke(constructor.newInstance(), arguments);
    }

    private static byte[] reply(int kind, String text) {
        byte[] bytes = (text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "\u2026" : text)
            .getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(HEADER_BYTES + bytes.length).order(ByteOrder.LITTLE_ENDIAN)
            .putInt(kind).putInt(0).putLong(0).putLong(0).putInt(bytes.length).put(bytes).array();
    }

    private static String placeOf(Throwable error) {
        for (StackTraceElement frame : error.getStackTrace()) {
            if (frame.getModuleName() == null && !frame.getClassName().startsWith("judge.host.")
                && frame.getLineNumber() > 0) {
                return frame.getFileName() + ", line " + frame.getLineNumber() + ": ";
            }
        }
        return "";
    }

    private byte[] describe(Throwable error) {
        Throwable cause = error;
        Throwable inner = error;
        for (int depth = 0; inner != null && depth < MAX_CAUSES; depth++) {
            if (inner instanceof OutOfMemoryError) {
                return outOfMemory;
            }
            if (inner instanceof StackOverflowError) {
                return reply(OVERFLOWED, placeOf(inner));
            }

            // These only say where another exception passed.
            boolean wraps = inner instanceof InvocationTargetException || inner instanceof ExceptionInInitializerError
                || inner instanceof java.util.concurrent.ExecutionException;
            if (inner == cause && wraps && inner.getCause() != null) {
                cause = inner.getCause();
            }
            inner = inner.getCause();
        }

        String message = cause.getMessage() == null ? "" : ": " + cause.getMessage();
        return reply(THREW, placeOf(cause) + cause.getClass().getSimpleName() + message);
    }

    /** A program may flush its output in a shutdown hook. Only the JDK's own slots come after those. */
    private void replyAtShutdown() throws ReflectiveOperationException {
        Runnable last = new Runnable() {
            @Override
            public void run() {
                if ("DestroyJavaVM".equals(Thread.currentThread().getName())) {
                    finish(reply(FINISHED, ""));
                }

                // No hook is told the code of System.exit, so the judge takes it from the process.
                send(reply(EXITING, ""));
            }
        };
        open(Class.forName("java.lang.Shutdown").getDeclaredMethod("add", int.class, boolean.class, Runnable.class))
            .invoke(null, LAST_SHUTDOWN_SLOT, false, last);
    }

    /** The process has to outlive its last reply: the judge reads its time and memory, and then ends it. */
    private synchronized void finish(byte[] reply) {
        send(reply);
        while (true) {
            LockSupport.park();
        }
    }

    /** Returns when the judge has had its look. */
    private synchronized void send(byte[] reply) {
        try {
            console.drain();
            replies.write(reply);
            requests.read();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
