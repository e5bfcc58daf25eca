using Judge.Core.Compiling;
using Judge.Core.Compiling.Native;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Running;
using Judge.Core.Tasks;
using Judge.Core.Testing;

namespace Judge.Core;

/// <summary>One task, loaded, with all that works on it: its code, its tests, the compilers and the runners.</summary>
internal sealed class Workbench : IAsyncDisposable
{
    private Workbench(Problem problem, TestPlan plan, TaskCode code, Machine machine)
    {
        (Problem, Code, Machine) = (problem, code, machine);
        Builder = new(
            problem,
            machine.Compiler,
            new NativeCompiler(machine.Home.Cache, new(machine.Home.Cache), machine.Sandbox));
        Reference = new(problem, code, Builder, machine.Sandbox);
        Library = new(problem, plan, code, Reference, machine.Home, machine.Listener, machine.Jobs);
    }

    public Problem Problem { get; }

    public TaskCode Code { get; }

    public Machine Machine { get; }

    public SolutionBuilder Builder { get; }

    public Reference Reference { get; }

    public TestLibrary Library { get; }

    /// <summary>The files that the task was loaded from.</summary>
    public IEnumerable<string> Files =>
    [
        Problem.Folder.ProblemFile, Problem.Folder.PlanFile, Problem.ReferenceFile, .. Problem.Folder.CodeFiles,
        .. Problem.Folder.HeaderFiles,
        .. Library.Plan.Tests.Select(test => test.Written?.File).OfType<string>(),
    ];

    public static async Task<Workbench> OpenAsync(Problem problem, Machine machine, CancellationToken cancellation)
    {
        var plan = TestPlan.Read(problem);
        return new(problem, plan, await TaskCode.LoadAsync(problem, machine.Compiler, cancellation), machine);
    }

    /// <summary>The planned tests of some subtasks, generated first if they are missing or stale.</summary>
    public async Task<TestSet> TestsAsync(IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        var (indexes, made) = await Library.UpdateAsync(subtasks, seed: null, force: false, cancellation);
        if (made.Count > 0)
        {
            Machine.Listener.Note(
                $"Generated the tests of {Reporting.Quantity.Subtasks(made)} in {DisplayPath.Of(Library.Root)}.");
        }

        if (indexes.Values.FirstOrDefault(index => index.Seed != Library.Plan.Seed) is { } reseeded)
        {
            Machine.Listener.Warn(
                $"the tests were generated with --seed {reseeded.Seed}. Plain `generate` brings back the plan's.");
        }

        return await Library.OpenAsync(indexes, cancellation);
    }

    /// <summary>One file as the only test, in those of the subtasks that it is valid in.</summary>
    public async Task<TestSet> TestsAsync(string inputFile, IReadOnlyList<int> subtasks, CancellationToken cancellation)
    {
        var written = WrittenInput.Read(inputFile);
        var validation = await Validation.OfAsync(Code, written.Text, strict: false, subtasks, cancellation);
        if (validation.ValidIn.Count == 0)
        {
            // The subtask that got furthest has the bounds that the writer most likely meant.
            throw written.Error(validation.Faults.Values.Reverse().MaxBy(fault => fault.Line)!);
        }

        var answer = await Reference.AnswerAsync(validation.StrictForm, written.File, cancellation);
        await Reference.RestAsync();
        var names = validation.ValidIn.ToDictionary(id => id, _ => Path.GetFileName(inputFile));
        return new(
            [new(TestCase.Of(validation.StrictForm, answer), names)],
            Sha256.Of(Sha256.Of(validation.StrictForm), answer));
    }

    public Executor NewExecutor(Executable executable, Limits limits, bool strict = false) =>
        new(Machine.Runners(limits.MemoryKb), executable, limits.TimeMs, strict);

    public ValueTask DisposeAsync() => Reference.DisposeAsync();
}
