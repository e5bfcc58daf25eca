using CliWrap.Buffered;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Languages;

/// <summary>What a contestant starts from.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class TemplateTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    public static TheoryData<string> Graders() =>
        [.. Array.FindAll(["c/grader.c", "cpp/grader.cpp", "java/SampleGrader.java", "python/grader.py"], Tools.Allow)];

    [TheoryWith("gcc")]
    [MemberData(nameof(Graders))]
    public async Task A_template_answers_0_by_the_command_in_its_sample_grader_and_is_judged_with_it(string grader)
    {
        var (path, folder) = (task["problem/" + grader], Path.GetDirectoryName(task["problem/" + grader])!);

        var judged = await task.JudgeAsync(folder, "--project", "--subtask", "1");
        var byHand = await CliWrap.Cli.Wrap("sh").WithArguments(["-c", File.ReadAllLines(path)[1].TrimStart('/', '#')])
            .WithWorkingDirectory(folder).ExecuteBufferedAsync();

        byHand.StandardOutput.ShouldBe("0\n");
        judged.Subtasks[0].Tests[0].Got.ShouldBe("0", judged.CompilerOutput);
    }
}
