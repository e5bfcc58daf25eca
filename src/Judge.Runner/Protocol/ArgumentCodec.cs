using System.Runtime.InteropServices;
using System.Text;

namespace Judge.Runner.Protocol;

/// <summary>
/// A function's arguments as they lie in memory, so that a runner copies them instead of parsing. A string or an array
/// is a 32-bit count followed by its bytes or elements. C and C++ solutions read the same form.
/// </summary>
internal static class ArgumentCodec
{
    /// <summary>Returns a type's name as C# writes it, or null if it cannot be an argument.</summary>
    public static string? NameOf(Type type) =>
        type == typeof(int) ? "int"
        : type == typeof(long) ? "long"
        : type == typeof(double) ? "double"
        : type == typeof(bool) ? "bool"
        : type == typeof(string) ? "string"
        : type.IsSZArray && NameOf(type.GetElementType()!) is { } element ? element + "[]"
        : null;

    public static byte[] Encode(object[] values)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(values.Sum(SizeOf));
        using var writer = new BinaryWriter(new MemoryStream(bytes));
        Array.ForEach(values, value => Write(writer, value));
        return bytes;
    }

    public static object Read(BinaryReader reader, Type type) =>
        type == typeof(int) ? reader.ReadInt32()
        : type == typeof(long) ? reader.ReadInt64()
        : type == typeof(double) ? reader.ReadDouble()
        : type == typeof(bool) ? reader.ReadBoolean()
        : type == typeof(string) ? Encoding.UTF8.GetString(reader.ReadBytes(reader.ReadInt32()))
        : ReadArray(reader, type);

    private static int SizeOf(object value) => value switch
    {
        bool => sizeof(bool),
        int => sizeof(int),
        string text => sizeof(int) + Encoding.UTF8.GetByteCount(text),
        object[] items => sizeof(int) + items.Sum(SizeOf),
        Array numbers => sizeof(int) + Buffer.ByteLength(numbers),
        _ => sizeof(long),
    };

    private static void Write(BinaryWriter writer, object value)
    {
        switch (value)
        {
            case int number:
                writer.Write(number);
                break;
            case long number:
                writer.Write(number);
                break;
            case double number:
                writer.Write(number);
                break;
            case bool flag:
                writer.Write(flag);
                break;
            case string text:
                Write(writer, Encoding.UTF8.GetBytes(text));
                break;
            case object[] items:
                writer.Write(items.Length);
                Array.ForEach(items, item => Write(writer, item));
                break;
            case Array numbers:
                writer.Write(numbers.Length);
                writer.BaseStream.Write(BytesOf(numbers));
                break;
            default:
                throw new ArgumentException($"A {value.GetType()} cannot be an argument.", nameof(value));
        }
    }

    private static Array ReadArray(BinaryReader reader, Type type)
    {
        var array = Array.CreateInstanceFromArrayType(type, reader.ReadInt32());
        if (array is object[] items)
        {
            for (var i = 0; i < items.Length; i++)
            {
                items[i] = Read(reader, type.GetElementType()!);
            }
        }
        else
        {
            reader.BaseStream.ReadExactly(BytesOf(array));
        }

        return array;
    }

    private static Span<byte> BytesOf(Array numbers) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(numbers), Buffer.ByteLength(numbers));
}
