namespace Judge.Core.Files;

/// <summary>A message between the judge and the compiler: its length, then its bytes.</summary>
internal static class Frame
{
    public static byte[] ToBytes(Action<BinaryWriter> write)
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    public static byte[] Of(Action<BinaryWriter> write)
    {
        var bytes = ToBytes(write);
        return [.. BitConverter.GetBytes(bytes.Length), .. bytes];
    }

    /// <summary>Returns null if the other side has ended.</summary>
    public static BinaryReader? Read(Stream stream)
    {
        try
        {
            var length = new byte[sizeof(int)];
            stream.ReadExactly(length);
            var bytes = new byte[BitConverter.ToInt32(length)];
            stream.ReadExactly(bytes);
            return new BinaryReader(new MemoryStream(bytes));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return null;
        }
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }
}
