using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Judge.Core.Files;

/// <summary>CRC-32C, which tells a damaged file from a whole one at a fraction of the cost of SHA-256.</summary>
internal static class Checksum
{
    private const int ChunkBytes = 128 << 10;

    public static uint Of(ReadOnlySpan<byte> bytes) => ~Add(uint.MaxValue, bytes);

    public static uint OfFile(string path)
    {
        using var file = File.OpenHandle(path);
        var (chunk, sum) = (ArrayPool<byte>.Shared.Rent(ChunkBytes), uint.MaxValue);
        for (var offset = 0L; RandomAccess.Read(file, chunk, offset) is > 0 and var count; offset += count)
        {
            sum = Add(sum, chunk.AsSpan(0, count));
        }

        ArrayPool<byte>.Shared.Return(chunk);
        return ~sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Add(uint sum, ReadOnlySpan<byte> bytes)
    {
        foreach (var word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (var rest in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return sum;
    }
}
