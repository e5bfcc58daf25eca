using Judge.Runner.Protocol;

namespace Judge.Runner.Serving;

/// <summary>
/// A solution of the runner's own, which takes the same path through the loader, the JIT and the console as any.
/// </summary>
internal static class Rehearsal
{
    public static ManagedImage Image =>
        new(
            File.ReadAllBytes(typeof(Rehearsal).Assembly.Location),
            [],
            EntryKind.Method,
            typeof(Rehearsal).FullName!,
            nameof(Solve));

    public static long Solve() => Environment.ProcessorCount;
}
