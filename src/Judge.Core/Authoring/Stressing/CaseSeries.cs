using System.Collections.Concurrent;
using Judge.Core.Tasks;
using Judge.Core.Tasks.JudgeFormat;
using Judge.Sdk;

namespace Judge.Core.Authoring.Stressing;

/// <summary>
/// The endless series of inputs that a seed stands for. It goes in rounds: thousands of small inputs, the smallest
/// first, and then a ladder of sizes up to the largest.
/// </summary>
internal sealed class CaseSeries
{
    public const int SmallPerRound = 4000;

    private const int SmallSizes = 15;

    private readonly TaskCode code;
    private readonly Reference reference;
    private readonly IReadOnlyList<int> subtasks;
    private readonly long seed;
    private readonly int minSize;
    private readonly int maxSize;
    private readonly List<int> ladder = [];
    private readonly ConcurrentDictionary<int, StressCase?>? kept;

    private CaseSeries(
        TaskCode code, Reference reference, IReadOnlyList<int> subtasks, long seed, (int Min, int Max) sizes, bool keep)
    {
        (this.code, this.reference, this.subtasks, this.seed, (minSize, maxSize), kept) =
            (code, reference, subtasks, seed, sizes, keep ? new() : null);
        for (long size = minSize + SmallSizes; size < maxSize; size *= 2)
        {
            ladder.AddRange(Enumerable.Repeat((int)size, (int)Math.Clamp(20_000 / size, 2, 100)));
        }

        ladder.AddRange(Enumerable.Repeat(maxSize, 6));
    }

    public int RoundLength => SmallPerRound + ladder.Count;

    public TaskPart<IStressSource> Source => code.StressSource!;

    /// <param name="task">Makes the inputs, and gives the answers.</param>
    /// <param name="subtasks">The subtasks that inputs are wanted for.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="keep">Whether to keep the inputs and their answers, for trying many solutions on one round.</param>
    /// <param name="cancellation">Stops the wait.</param>
    public static async Task<CaseSeries> OpenAsync(
        LoadedTask task, IReadOnlyList<int> subtasks, long seed, bool keep, CancellationToken cancellation)
    {
        if (task.Model.Interactor is not null)
        {
            throw new BadInputException("searching for a failing input is not supported for interactive tasks.");
        }

        var (code, reference) = (task.Code, task.Reference);
        var source = code.StressSource ?? throw code.Missing<IStressSource>();
        var sizes = await source.CallAsync(part => (part.MinSize, part.MaxSize), cancellation);
        return new(code, reference, subtasks, seed, sizes, keep);
    }

    /// <summary>The index at some share of the way up the first ladder, by the logarithm of the size.</summary>
    public int OnLadder(double share)
    {
        var size = ladder[0] * Math.Pow((double)maxSize / ladder[0], Math.Min(share, 1));
        return SmallPerRound + ladder.IndexOf(ladder.Last(step => step <= size + 0.5));
    }

    public int SizeOf(int index)
    {
        var place = index % RoundLength;

        // Most bugs show on a handful of items, so three inputs in four stay among the first few sizes.
        return place >= SmallPerRound ? ladder[place - SmallPerRound]
            : Math.Min(
                maxSize, minSize + (index < 300 ? index / 60 : place % 4 == 0 ? place / 4 % SmallSizes : place % 7));
    }

    /// <summary>Returns null if that input is valid in none of the subtasks.</summary>
    public async Task<StressCase?> GetAsync(int index, CancellationToken cancellation)
    {
        if (kept is not null && kept.TryGetValue(index, out var known))
        {
            return known;
        }

        var text = await Source.CallAsync(
            part => part.Generate(SizeOf(index), InputMaker.RandomFor(seed, $"stress-{index}")), cancellation);
        var made = await MakeAsync(text, cancellation);
        kept?.TryAdd(index, made);
        return made;
    }

    public Task<StressCase?> MakeAsync(string text, CancellationToken cancellation) =>
        StressCase.TryMakeAsync(code, reference, text, subtasks, cancellation);
}
