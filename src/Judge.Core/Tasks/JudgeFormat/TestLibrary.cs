using System.Collections.Concurrent;
using System.Text;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>
/// A task's generated tests. Staleness is decided by content, never by time stamps, and each file is checked against
/// its checksum whenever it is read. What is stale, missing or damaged is made again.
/// </summary>
internal sealed class TestLibrary
{
    private const string FormatVersion = "1";

    private readonly Problem problem;
    private readonly TaskCode code;
    private readonly Cache cache;
    private readonly ParsedInputs parsed;
    private readonly TestWriter writer;
    private readonly KeptSeeds? keptSeeds;
    private readonly IListener listener;
    private readonly ConcurrentQueue<string> damaged = new();

    public TestLibrary(
        Problem problem, TestPlan plan, TaskCode code, Reference reference, Cache cache, Jobs jobs)
    {
        (this.problem, Plan, this.code, this.cache, listener) = (problem, plan, code, cache, jobs.Listener);
        parsed = new(cache, code.Hash);
        writer = new(plan, code, reference, parsed, jobs);
        var signatures = problem.Forms.Select(form => form.Signature.Text);
        Recipe = Sha256.Of([FormatVersion, plan.Hash, code.Hash, reference.Solution.Files[0].Text, .. signatures]);
        Root = problem.Folder.TestData;
        if (problem.Folder.IsInstalled || !FolderLock.CanWrite(Root))
        {
            var name = $"{problem.Summary.Name}-{Sha256.Of(problem.Folder.Root)[..8]}";
            (Root, keptSeeds) = (cache.Hold(Shelf.Tests, name), new(Path.Combine(cache.Root, "seeds", name), Recipe));
        }
    }

    public TestPlan Plan { get; }

    /// <summary>The hash of all that the tests are made from, but the seed.</summary>
    public string Recipe { get; }

    /// <summary>The task's testdata folder; or if that cannot be written, one in the user's cache.</summary>
    public string Root { get; }

    /// <summary>The files that were found damaged, and made again.</summary>
    public IReadOnlyCollection<string> Damaged => damaged;

    /// <summary>Brings subtasks up to date. Returns their indexes, and which of them had to be made.</summary>
    /// <param name="subtasks">The subtasks.</param>
    /// <param name="seed">The seed that they must have been made with; null for whichever they were.</param>
    /// <param name="force">Whether to make them even if they are up to date.</param>
    /// <param name="cancellation">Stops the work, leaving no torn file.</param>
    public async Task<(Dictionary<int, SubtaskIndex> Indexes, List<int> Made)> UpdateAsync(
        IReadOnlyList<int> subtasks, long? seed, bool force, CancellationToken cancellation)
    {
        var indexes = subtasks.ToDictionary(id => id, CurrentIndex);
        var stale = new List<int>();
        if (indexes.ContainsValue(null))
        {
            await WhileLockedAsync(
                async () =>
                {
                    // Another judge may have done the work meanwhile.
                    stale.AddRange(subtasks.Where(id => CurrentIndex(id) is null));
                    foreach (var alike in stale.GroupBy(id => seed ?? keptSeeds?.Of(id) ?? Plan.Seed))
                    {
                        await writer.WriteAsync([.. alike.Select(Folder)], Recipe, alike.Key, cancellation);
                        alike.ToList().ForEach(id => keptSeeds?.Keep(id, alike.Key));
                    }

                    indexes = subtasks.ToDictionary(id => id, id => Folder(id).ReadIndex());
                },
                cancellation);
        }

        return (indexes.ToDictionary(entry => entry.Key, entry => entry.Value!), stale);

        SubtaskIndex? CurrentIndex(int id)
        {
            var index = force ? null : Folder(id).ReadIndex();
            return index?.Recipe == Recipe && (seed is null || seed == index.Seed) ? index : null;
        }
    }

    /// <summary>A seed other than the plan's that some of the subtasks were made with.</summary>
    public long? OtherSeed(IEnumerable<int> subtasks) =>
        OtherThanPlanned(subtasks.Select(id => Folder(id).ReadIndex()?.Seed ?? keptSeeds?.Of(id)));

    /// <summary>The planned tests of some subtasks, generated first if they are missing or stale.</summary>
    public async Task<TestSet> TestsAsync(IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        var (indexes, made) = await UpdateAsync(subtasks, seed: null, force: false, cancellation);
        if (made.Count > 0)
        {
            listener.Note($"Generated the tests of {Quantity.Subtasks(made)} in {DisplayPath.Of(Root)}.");
        }

        if (OtherThanPlanned(indexes.Values.Select(index => (long?)index.Seed)) is { } seed)
        {
            listener.Warn($"the tests were generated with --seed {seed}. Plain `generate` brings back the plan's.");
        }

        return await OpenAsync(indexes, cancellation);
    }

    /// <summary>The tests of up-to-date subtasks, ready to be run.</summary>
    public async Task<TestSet> OpenAsync(IReadOnlyDictionary<int, SubtaskIndex> indexes, CancellationToken cancellation)
    {
        var copies = Copies(indexes).ToList();
        await MendAsync(copies.Where(copy => !copy.Folder.LooksWhole(copy.Stamp)), cancellation);
        var byTest = copies.ToLookup(copy => copy.Test.Name);
        var tests = new List<SharedTest>();

        // Subtasks that were made with different seeds have different tests under one name.
        foreach (var same in Plan.Tests.SelectMany(test => byTest[test.Name].GroupBy(copy => copy.Stamp.Input.Hash)))
        {
            var first = same.First();
            var test = new TestCase(
                first.Stamp.Input.Bytes,
                token => ReadAsync(first, answer: false, token),
                token => ReadAsync(first, answer: true, token))
            {
                ReadArguments = (form, token) => ReadArgumentsAsync(first, form, token),
            };
            tests.Add(new(test, same.ToDictionary(copy => copy.Folder.Id, copy => copy.Stamp.Name)));
        }

        return new(tests, Sha256.Of(Encoding.UTF8.GetBytes(Manifest.Lines(indexes))), problem.GroupsOf(tests));
    }

    /// <summary>Reads every file, and makes those again that do not hold what they must.</summary>
    public Task AuditAsync(IReadOnlyDictionary<int, SubtaskIndex> indexes, CancellationToken cancellation) =>
        MendAsync(Copies(indexes).AsParallel().AsOrdered().Where(copy => copy.IsDamaged), cancellation);

    private long? OtherThanPlanned(IEnumerable<long?> seeds) =>
        seeds.FirstOrDefault(seed => seed is not null && seed != Plan.Seed);

    private SubtaskFolder Folder(int id) => new(Root, id);

    private IEnumerable<Copy> Copies(IReadOnlyDictionary<int, SubtaskIndex> indexes) =>
        from index in indexes
        from test in Plan.In(index.Key).Zip(index.Value.Tests)
        select new Copy(Folder(index.Key), test.Second, test.First.Test, index.Value.Seed);

    private async Task<byte[]> ReadAsync(Copy copy, bool answer, CancellationToken cancellation) =>
        copy.Folder.TryRead(copy.Stamp, answer)
            ?? ((await MendAsync([copy], cancellation))! is var made && answer ? made.Answer : made.Input);

    // The input is checked even where it is not needed, so that damage to it is mended by whatever run comes first.
    private async Task<byte[]> ReadArgumentsAsync(Copy copy, FunctionForm form, CancellationToken cancellation)
    {
        if (parsed.TryRead(form, copy.Stamp.Input) is { } kept && copy.Folder.HasInput(copy.Stamp))
        {
            return kept;
        }

        var input = await ReadAsync(copy, answer: false, cancellation);
        var arguments = await Feed.MakeAsync(code.Grader, input, form, cancellation);
        parsed.TryWrite(form, copy.Stamp.Input, arguments);
        return arguments;
    }

    /// <summary>Returns the last test that it made.</summary>
    private async Task<MadeTest?> MendAsync(IEnumerable<Copy> copies, CancellationToken cancellation)
    {
        var (made, names) = (default(MadeTest), new List<string>());
        foreach (var copy in copies.ToList())
        {
            var (folder, name) = (copy.Folder, copy.Stamp.Name);
            var hasInput = folder.HasInput(copy.Stamp);
            names.Add(DisplayPath.Of(hasInput ? folder.AnswerPath(name) : folder.InputPath(name)));
            made = await writer.MakeAsync(copy.Test, copy.Seed, cancellation);
            if (!copy.Is(made.Input, made.Answer))
            {
                throw new JudgeFailureException(
                    $"{names[^1]} is damaged, and the task does not make the same test twice. Run `generate --force`.");
            }

            await WhileLockedAsync(() => Task.FromResult(folder.Write(name, made)), cancellation);
        }

        if (names.Count > 0)
        {
            names.ForEach(damaged.Enqueue);
            var others = names.Count > 1 ? $" and {Quantity.Count(names.Count - 1, "more test")}" : "";
            listener.Warn($"missing or damaged, and made again: {names[0]}{others}.");
        }

        return made;
    }

    private async Task WhileLockedAsync(Func<Task> write, CancellationToken cancellation)
    {
        try
        {
            using var held = await FolderLock.TakeAsync(
                Root, () => listener.Note("Waiting for another judge that is writing the tests."), cancellation);
            cache.Recount();
            await write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"the tests could not be written. {error.Message}", error);
        }
    }

    /// <summary>A test's files in one subtask's folder.</summary>
    private sealed record Copy(SubtaskFolder Folder, TestStamp Stamp, PlannedTest Test, long Seed)
    {
        public bool IsDamaged =>
            Folder.TryRead(Stamp, answer: false) is not { } input
            || Folder.TryRead(Stamp, answer: true) is not { } answer
            || !Is(input, answer);

        public bool Is(byte[] input, byte[] answer) =>
            Sha256.Of(input) == Stamp.Input.Hash && Sha256.Of(answer) == Stamp.Answer.Hash;
    }
}
