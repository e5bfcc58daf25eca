using System.Globalization;
using System.Text;
using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>
/// A solution of the runner's own, which takes the same path through the loader, the JIT and the console as any.
/// </summary>
internal static class Rehearsal
{
    public static ManagedImage ImageOf(string method) => new(
        File.ReadAllBytes(typeof(Rehearsal).Assembly.Location),
        [],
        EntryKind.Method,
        typeof(Rehearsal).FullName!,
        method);

    public static long Solve() => Environment.ProcessorCount;

    /// <summary>Uses what most solutions use. None of it keeps any state.</summary>
    public static long UseLibrary()
    {
        var words = (Console.ReadLine() ?? "3 1 2").Trim().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int[] numbers = [.. words.Select(int.Parse), .. Enumerable.Range(0, 100).ToArray()];
        var large = Array.ConvertAll(numbers, number => long.Parse(words[number % 3], CultureInfo.InvariantCulture));
        var (list, places) = (new List<long>(large) { 1 }, Enumerable.Range(0, numbers.Length).ToArray());
        Array.Sort([.. numbers], places);
        Array.Sort(numbers);
        Array.Sort(large);
        list.Sort();
        var counts = new Dictionary<int, int> { [numbers.Max()] = new HashSet<int>(numbers).Count };
        Console.WriteLine(new StringBuilder().Append(large.Sum()).AppendLine(string.Join(' ', numbers.Order())));
        return Math.Max(counts[numbers[^1]], list.Count);
    }

    /// <summary>Takes the paths by which a runner gets its program and its arguments, and replies.</summary>
    public static void Converse()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        using var reader = new BinaryReader(bytes);
        object[] arguments = [1, 1L, new int[1], new long[1]];
        new ManagedImage([], [], EntryKind.Method).Write(writer);
        writer.Write(ArgumentCodec.Encode(arguments));
        new Reply(ReplyKind.Ready).Write(bytes);
        bytes.Position = 0;
        _ = ManagedImage.Read(reader);
        Array.ForEach(arguments, argument => ArgumentCodec.Read(reader, argument.GetType()));
    }
}
