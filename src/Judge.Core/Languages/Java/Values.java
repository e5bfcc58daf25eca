package judge.host;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads a function's arguments as ArgumentCodec.cs lays them out, and writes its result as a program would. */
final class Values {
    private static final int CHUNK_BYTES = 1 << 16;

    private Values() {
    }

    /** Loads the classes that reading needs, so that the program is not charged for them. */
    static void rehearse() throws IOException {
        byte[] oneNumber = {1, 0, 0, 0, 0, 0, 0, 0};
        read(new ByteArrayInputStream(oneNumber), int[].class);
    }

    static Class<?>[] classesOf(String[] types) {
        Class<?>[] classes = new Class<?>[types.length];
        for (int i = 0; i < types.length; i++) {
            classes[i] = classOf(types[i]);
        }
        return classes;
    }

    static Object[] read(InputStream input, Class<?>[] types) throws IOException {
        Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            values[i] = read(input, types[i]);
        }
        return values;
    }

    static void write(Object result, String path) throws IOException {
        try (Writer writer =
            new BufferedWriter(new OutputStreamWriter(new FileOutputStream(path), StandardCharsets.UTF_8))) {
            write(result, writer);
            writer.write('\n');
        }
    }

    private static Class<?> classOf(String type) {
        switch (type) {
            case "int":
                return int.class;
            case "long":
                return long.class;
            case "double":
                return double.class;
            case "bool":
                return boolean.class;
            case "string":
                return String.class;
            default:
                return Array.newInstance(classOf(type.substring(0, type.length() - 2)), 0).getClass();
        }
    }

    private static ByteBuffer take(InputStream input, int count) throws IOException {
        byte[] bytes = new byte[count];
        input.readNBytes(bytes, 0, count);
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    private static Object read(InputStream input, Class<?> type) throws IOException {
        if (type == long.class) {
            return take(input, Long.BYTES).getLong();
        }
        if (type == double.class) {
            return take(input, Double.BYTES).getDouble();
        }
        if (type == boolean.class) {
            return input.read() != 0;
        }

        int number = take(input, Integer.BYTES).getInt();
        if (type == int.class) {
            return number;
        }
        return type == String.class
            ? new String(take(input, number).array(), StandardCharsets.UTF_8)
            : readArray(input, type.getComponentType(), number);
    }

    private static Object readArray(InputStream input, Class<?> element, int length) throws IOException {
        Object array = Array.newInstance(element, length);
        int size = element == int.class ? Integer.BYTES : Long.BYTES;
        for (int done = 0; done < length;) {
            int count = Math.min(length - done, CHUNK_BYTES / size);
            if (element == int.class) {
                take(input, count * size).asIntBuffer().get((int[]) array, done, count);
            } else if (element == long.class) {
                take(input, count * size).asLongBuffer().get((long[]) array, done, count);
            } else if (element == double.class) {
                take(input, count * size).asDoubleBuffer().get((double[]) array, done, count);
            } else {
                count = 1;
                Array.set(array, done, read(input, element));
            }
            done += count;
        }
        return array;
    }

    private static void write(Object value, Writer writer) throws IOException {
        if (value instanceof Boolean) {
            writer.write((Boolean) value ? "1" : "0");
        } else if (value == null || !value.getClass().isArray()) {
            writer.write(String.valueOf(value));
        } else {
            String separator = value.getClass().getComponentType().isArray() ? "\n" : " ";
            for (int i = 0; i < Array.getLength(value); i++) {
                writer.write(i == 0 ? "" : separator);
                write(Array.get(value, i), writer);
            }
        }
    }
}
