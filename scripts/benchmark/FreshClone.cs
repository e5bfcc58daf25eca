using CliWrap;

namespace Judge.Benchmark;

/// <summary>The README's first command in a clone of the last commit. NuGet's packages are on the machine.</summary>
internal static class FreshClone
{
    public static async Task MeasureAsync(Workspace workspace)
    {
        var (clone, plain) = (workspace.NewFolder(), new PlainJudge(workspace));
        await Cli.Wrap("git").WithArguments(["clone", "--quiet", workspace.InCheckout("."), clone]).ExecuteAsync();
        await plain.BuildAsync();
        var before = await plain.BuildAsync();
        var first = workspace.Judge("run", PlainJudge.Solution)
            .WithTargetFile(Path.Combine(clone, "scripts/judge"))
            .WithWorkingDirectory(clone)
            .WithEnvironmentVariables(environment => environment.Set("JUDGE_HOME", workspace.NewFolder()));
        var ours = await Workspace.TimeAsync(first, exitCode: 0);
        var build = (before + await plain.BuildAsync()) / 2;
        Console.WriteLine("The first command in a fresh clone: build, generate and judge (once)");
        Timing.Row("scripts/judge run", $"{ours:F2} s", $"{ours / build:F1} times dotnet build of one solution");
    }
}
