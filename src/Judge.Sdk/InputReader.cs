using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Judge.Sdk;

/// <summary>
/// Reads an input value by value and line by line, and says where it breaks the format. Generated tests are read
/// strictly: one space between values, <c>\n</c> after every line, plain numbers. A file that a person wrote may also
/// have tabs, extra spaces and blank lines; solutions then get it in the strict form.
/// </summary>
public sealed class InputReader
{
    private const int MaxQuotedLength = 24;

    private readonly byte[] bytes;

    // What was read so far, in the strict form. A strict reader has none.
    private readonly MemoryStream? tidied;
    private int position;
    private int line = 1;
    private int lineOfLastValue = 1;
    private bool atLineStart = true;

    /// <summary>Makes a strict reader of a text.</summary>
    public InputReader(string text)
        : this(Encoding.UTF8.GetBytes(text), strict: true)
    {
    }

    internal InputReader(byte[] utf8, bool strict)
    {
        bytes = utf8;
        tidied = strict ? null : new MemoryStream();
    }

    /// <summary>Whether nothing is left to read.</summary>
    public bool AtEnd => IsStrict
        ? position == bytes.Length
        : bytes.AsSpan(position).IndexOfAnyExcept(" \t\n"u8) < 0;

    internal byte[] StrictForm => tidied?.ToArray() ?? bytes;

    private bool IsStrict => tidied is null;

    /// <summary>Reads a whole number. The name stands in error messages.</summary>
    public int ReadInt(string name, int min = int.MinValue, int max = int.MaxValue) => (int)ReadLong(name, min, max);

    /// <summary>Reads a whole number of up to 64 bits. The name stands in error messages.</summary>
    // Large tests call this millions of times in a short run, before tiered compilation would optimise it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ReadLong(string name, long min = long.MinValue, long max = long.MaxValue)
    {
        var start = atLineStart ? position : position + 1;
        if (IsStrict
            && start < bytes.Length
            && (atLineStart || bytes[position] == ' ')
            && PlainNumber.Read(bytes.AsSpan(start), out var value) is > 0 and var length
            && value >= min
            && value <= max)
        {
            (position, lineOfLastValue, atLineStart) = (start + length, line, false);
            return value;
        }

        return ReadAnyLong(name, min, max);
    }

    /// <summary>Reads a number that may have a decimal point. The name stands in error messages.</summary>
    public double ReadDouble(string name, double min = double.MinValue, double max = double.MaxValue)
    {
        var word = ReadWord(name);
        return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= min && value <= max
            ? value
            : throw Error(
                $"{name} must be a number between {min} and {max}, but is `{Quote(Encoding.UTF8.GetBytes(word))}`.");
    }

    /// <summary>Reads a run of characters without white space. The name stands in error messages.</summary>
    public string ReadWord(string name)
    {
        var token = NextToken(name);
        tidied?.Write(token);
        return Encoding.UTF8.GetString(token);
    }

    /// <summary>Reads the rest of the line as it stands, even if that is nothing, and ends the line.</summary>
    public string ReadLine()
    {
        lineOfLastValue = line;
        var rest = bytes.AsSpan(position);
        var text = rest.IndexOf((byte)'\n') is >= 0 and var end ? rest[..end] : rest;
        position += text.Length;
        tidied?.Write(text);
        EndLine();
        return Encoding.UTF8.GetString(text);
    }

    /// <summary>Requires that the line ends here, and moves to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndLine()
    {
        if (!IsStrict)
        {
            SkipBlanks(andLines: false);
        }

        if (position < bytes.Length && bytes[position] == '\n')
        {
            position++;
            line++;
        }
        else if (position < bytes.Length || IsStrict)
        {
            throw new InvalidInputException(line, $"the line should end here, but {DescribeRest()}.");
        }

        tidied?.WriteByte((byte)'\n');
        atLineStart = true;
    }

    /// <summary>Makes the exception for a rule of the task's own, at the line of the value last read.</summary>
    public InvalidInputException Error(string message) => new(lineOfLastValue, message);

    /// <summary>Requires that nothing is left. The judge calls this after a validator has returned.</summary>
    public void EndInput()
    {
        if (!atLineStart)
        {
            EndLine();
        }

        if (!IsStrict)
        {
            SkipBlanks(andLines: true);
        }

        if (position < bytes.Length)
        {
            throw new InvalidInputException(line, $"the input should have ended, but {DescribeRest()}.");
        }
    }

    private static string Quote(ReadOnlySpan<byte> text)
    {
        var shown = Encoding.UTF8.GetString(text[..Math.Min(text.Length, MaxQuotedLength)])
            .Replace("\r", "\\r", StringComparison.Ordinal)
            .Replace("\t", "\\t", StringComparison.Ordinal);
        return text.Length > MaxQuotedLength ? shown + "…" : shown;
    }

    private long ReadAnyLong(string name, long min, long max)
    {
        var token = NextToken(name);
        var digits = token[0] is (byte)'-' or (byte)'+' ? token[1..] : token;
        var value = 0L;
        var isWhole = !digits.IsEmpty;
        foreach (var digit in digits)
        {
            isWhole &= (uint)(digit - '0') <= 9;
            value = unchecked((value * 10) + (digit - '0'));
        }

        if (!isWhole)
        {
            throw Error($"{name} must be a whole number, but is `{Quote(token)}`.");
        }

        value = token[0] == '-' ? unchecked(-value) : value;
        var fits = digits.Length < 19 || long.TryParse(token, CultureInfo.InvariantCulture, out value);
        if (!fits || value < min || value > max)
        {
            throw Error($"{name} must be between {min} and {max}, but is {Quote(token)}.");
        }

        var isPlain = token[0] != '+' && (digits[0] != '0' || token.Length == 1);
        if (!isPlain && IsStrict)
        {
            throw Error($"{name} must be written as {value}, but is `{Quote(token)}`.");
        }

        tidied?.Write(isPlain ? token : Encoding.UTF8.GetBytes(value.ToString(CultureInfo.InvariantCulture)));
        return value;
    }

    private ReadOnlySpan<byte> NextToken(string name)
    {
        if (!IsStrict)
        {
            SkipBlanks(andLines: atLineStart);
        }
        else if (!atLineStart && position < bytes.Length && bytes[position] == ' ')
        {
            position++;
        }

        var (start, end) = (position, position);
        while (end < bytes.Length && bytes[end] > ' ')
        {
            end++;
        }

        if (end == start)
        {
            throw new InvalidInputException(line, $"{name} should come next, but {DescribeRest()}.");
        }

        if (!atLineStart)
        {
            tidied?.WriteByte((byte)' ');
        }

        (position, lineOfLastValue, atLineStart) = (end, line, false);
        return bytes.AsSpan(start..end);
    }

    private void SkipBlanks(bool andLines)
    {
        while (position < bytes.Length
            && (bytes[position] is (byte)' ' or (byte)'\t' || (andLines && bytes[position] == '\n')))
        {
            line += bytes[position++] == '\n' ? 1 : 0;
        }
    }

    private string DescribeRest()
    {
        var rest = bytes.AsSpan(position);
        return rest.IndexOf((byte)'\n') switch
        {
            _ when rest.IsEmpty => "the input ends",
            0 => atLineStart ? "the line is empty" : "the line ends",
            var end => $"there is `{Quote(end < 0 ? rest : rest[..end])}`",
        };
    }
}
