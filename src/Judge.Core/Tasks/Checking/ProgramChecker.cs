using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Checking;

/// <summary>A checker that is a program.</summary>
internal sealed class ProgramChecker(ProgramSpec spec, Limits limits, Cache cache) : IOutputChecker
{
    public ProgramSpec Spec => spec;

    public TaskProgram Program { get; } = new(spec.Source, "checker", limits, cache);

    public async Task<Dictionary<int, Check>> CheckAsync(
        TestCase test, IReadOnlyList<int> subtasks, byte[] output, CancellationToken cancellation)
    {
        var checks = new Dictionary<int, Check>();
        foreach (var alike in subtasks.GroupBy(id => string.Join('\0', spec.ArgumentsIn(id))))
        {
            var check = await Program.UseAsync(desk => AskAsync(desk, alike.First()), cancellation);
            foreach (var subtask in alike)
            {
                checks[subtask] = check;
            }
        }

        return checks;

        async Task<Check> AskAsync(Desk desk, int subtask)
        {
            var input = desk.Put("input", await test.ReadInputAsync(cancellation));
            var answer = desk.Put("answer", await test.ReadAnswerAsync(cancellation));
            var isKattis = spec.Convention == Convention.Kattis;
            string[] files = isKattis ? [input, answer, desk.Feedback] : [input, desk.Put("output", output), answer];
            var execution = await desk.RunAsync(
                [.. files, .. spec.ArgumentsIn(subtask), .. test.CheckerArguments], isKattis ? output : [], null,
                cancellation);
            return Decision.Read(spec, Program, execution, desk);
        }
    }

    public ValueTask DisposeAsync() => Program.DisposeAsync();
}
