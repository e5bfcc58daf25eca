using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Judge.Sdk;

/// <summary>
/// Reads the usual number of a large test, a short run of digits, without a branch per digit. All else is left to
/// <see cref="InputReader"/>, which also knows how to describe it.
/// </summary>
internal static class PlainNumber
{
    private const int Window = 16;

    /// <summary>
    /// Returns how many digits the text starts with. Returns 0 unless they are a whole token without a leading zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, out long value)
    {
        value = 0;
        if (text.Length < Window || !BitConverter.IsLittleEndian)
        {
            return 0;
        }

        var digits = Vector128.Create(text) - Vector128.Create((byte)'0');
        var others = Vector128.GreaterThan(digits, Vector128.Create((byte)9)).ExtractMostSignificantBits();
        var length = BitOperations.TrailingZeroCount(others);
        if (length >= Window || text[length] > ' ' || (text[0] == '0' && length > 1))
        {
            return 0;
        }

        // Moves the digits to the window's end. The indices before them are out of range, which gives zeros.
        var indices = Vector128<byte>.Indices + Vector128.Create(unchecked((byte)(length - Window)));
        var halves = Vector128.Shuffle(digits, indices).AsUInt64();
        value = (ValueOf(halves[0]) * 100_000_000) + ValueOf(halves[1]);
        return length;
    }

    /// <summary>Joins eight digits, the first in the lowest byte: into pairs, then fours, then one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ValueOf(ulong digits)
    {
        var pairs = ((digits * 10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        var fours = ((pairs * 100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (long)(((fours * 10_000) + (fours >> 32)) & 0xFFFF_FFFF);
    }
}
