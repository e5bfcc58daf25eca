using Judge.Core.Files;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Checking;

/// <summary>A program that reads the input, talks to the solution, and decides.</summary>
internal sealed class Interactor(ProgramSpec spec, Limits limits, Cache cache) : IAsyncDisposable
{
    private const string Notes = "output";

    public ProgramSpec Spec => spec;

    public TaskProgram Program { get; } = new(spec.Source, "interactor", limits, cache);

    /// <summary>What it is told in a subtask. One conversation serves all for which that is the same.</summary>
    public string KeyOf(int subtask) => string.Join('\0', spec.ArgumentsIn(subtask));

    /// <summary>Returns its decision, and what a testlib interactor wrote down for the checker.</summary>
    public Task<(Check Check, byte[] Notes)> TalkAsync(
        TestCase test, int subtask, Party party, CancellationToken cancellation) => Program.UseAsync(
        async desk =>
        {
            var input = desk.Put("input", await test.ReadInputAsync(cancellation));
            var answer = desk.Put("answer", await test.ReadAnswerAsync(cancellation));
            string[] files = spec.Convention == Convention.Kattis
                ? [input, answer, desk.Feedback]
                : [input, desk.Feedback + Notes, answer];
            var execution = await desk.RunAsync(
                [.. files, .. spec.ArgumentsIn(subtask), .. test.CheckerArguments], [], party, cancellation);
            var notes = spec.Convention == Convention.Kattis ? null : desk.Take(Notes);
            return (Decision.Read(spec, Program, execution, desk), notes ?? []);
        },
        cancellation);

    public ValueTask DisposeAsync() => Program.DisposeAsync();
}
