using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Languages.CSharp;

namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>A task in the judge's own format, with its code compiled: the model, and what makes its tests.</summary>
internal sealed class LoadedTask(
    Problem problem, TaskModel model, Reference reference, TestLibrary library, Func<IEnumerable<string>> listHeaders)
    : IAsyncDisposable
{
    public Problem Problem => problem;

    public TaskModel Model => model;

    public Reference Reference => reference;

    public TestLibrary Library => library;

    /// <summary>The files that the task was loaded from.</summary>
    public IEnumerable<string> Files =>
    [
        problem.Folder.ProblemFile, problem.Folder.PlanFile, problem.ReferenceFile,
        .. problem.Folder.CodeFiles, .. listHeaders(),
        .. library.Plan.Tests.Select(test => test.Written?.File).OfType<string>(),
    ];

    /// <param name="problem">What problem.yaml says.</param>
    /// <param name="languages">The languages of its code and its solutions.</param>
    /// <param name="cacheFolder">Where the tests go if the task's own folder cannot be written.</param>
    /// <param name="jobs">How the tests are generated.</param>
    /// <param name="cancellation">Stops the compiler.</param>
    public static async Task<LoadedTask> LoadAsync(
        Problem problem, LanguageCatalog languages, string cacheFolder, Jobs jobs, CancellationToken cancellation)
    {
        foreach (var warning in problem.Warnings)
        {
            jobs.Listener.Warn(warning);
        }

        var plan = TestPlan.Read(problem, jobs.Listener.Warn);
        var headers = problem.Folder.Read(ListHeaders(), jobs.Listener.Warn)
            .ConvertAll(header => header with { Name = Path.GetFileName(header.Name) });
        var code = await CompileAsync(problem, languages.CSharp, jobs.Listener, cancellation);
        var model = new TaskModel(problem.Summary, problem.Limits, new(problem.Forms, headers), code);
        var reference = new Reference(new SolutionFinder(new(languages)).ReadFile(problem.ReferenceFile), model);
        return new(problem, model, reference, new(problem, plan, code, reference, cacheFolder, jobs), ListHeaders);

        IEnumerable<string> ListHeaders() => problem.Folder.HeaderFiles(languages.BuiltIn);
    }

    /// <summary>One file as the only test, in those of the subtasks that it is valid in.</summary>
    public async Task<TestSet> TestOfAsync(
        string inputFile, IReadOnlyList<int> subtasks, IListener listener, CancellationToken cancellation)
    {
        var written = WrittenInput.Read(inputFile, listener.Warn);
        var validation = await Validation.OfAsync(model.Code, written.Text, strict: false, subtasks, cancellation);
        if (validation.ValidIn.Count == 0)
        {
            // The subtask that got furthest has the bounds that the writer most likely meant.
            throw written.Error(validation.Faults.Values.Reverse().MaxBy(fault => fault.Line)!);
        }

        var answer = await reference.AnswerAsync(validation.StrictForm, written.File, cancellation);
        await reference.RestAsync();
        var names = validation.ValidIn.ToDictionary(id => id, _ => Path.GetFileName(inputFile));
        return new(
            [new(TestCase.Of(validation.StrictForm, answer), names)],
            Sha256.Of(Sha256.Of(validation.StrictForm), answer));
    }

    public ValueTask DisposeAsync() => reference.DisposeAsync();

    private static async Task<TaskCode> CompileAsync(
        Problem problem, CSharpLanguage csharp, IListener listener, CancellationToken cancellation)
    {
        var root = problem.Folder.Root;
        var sources = problem.Folder.Read(problem.Folder.CodeFiles, listener.Warn);
        var (assembly, errors) = await csharp.LoadTaskCodeAsync(sources, cancellation);
        return assembly is not null
            ? new(assembly, DisplayPath.Of(root), NamedText.HashOf(sources), needsGrader: problem.Forms.Count > 0)
            : throw new BadInputException("the task's code does not compile.\n" + string.Join(
                '\n', errors.Select(error => error.Describe(DisplayPath.Of(Path.Combine(root, error.File))))));
    }
}
