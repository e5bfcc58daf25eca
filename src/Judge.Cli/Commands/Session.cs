using Judge.Cli.Terminal;
using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Processes;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Cli.Commands;

/// <summary>
/// What a command sets up from its options and the environment. It stays in the command, which hands each class of the
/// harness the parts that it needs.
/// </summary>
internal sealed class Session : IAsyncDisposable
{
    public Session(bool wantsSandbox = true, int? jobs = null)
    {
        Sandbox = SandboxState.Detect(wantsSandbox);
        Jobs = new(jobs ?? Environment.ProcessorCount, Status);
        Languages = new(Home, Sandbox);
    }

    public JudgeHome Home { get; } = JudgeHome.FromEnvironment();

    public StatusLine Status { get; } = new();

    public SandboxState Sandbox { get; }

    public Jobs Jobs { get; }

    public LanguageCatalog Languages { get; }

    /// <summary>Reads the problem.yaml of the folder given, or of the default task.</summary>
    public Problem ReadProblem(string? folder) => ProblemFile.Read(TaskFolder.Locate(folder), Languages);

    public Task<LoadedTask> LoadAsync(Problem problem, CancellationToken cancellation) =>
        LoadedTask.LoadAsync(problem, Languages, Home.Cache, Jobs, cancellation);

    public async ValueTask DisposeAsync()
    {
        await Languages.DisposeAsync();
        Status.Dispose();
    }
}
