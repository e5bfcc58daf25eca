using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace Judge.Benchmark;

/// <summary>
/// The baseline: <c>dotnet build</c>, then a process per test on all cores, with no sandbox and no limits.
/// </summary>
internal sealed class PlainJudge(Workspace workspace)
{
    public const string Solution = "solutions/accepted/balance.cs";

    private readonly string project = workspace.NewFolder();

    private string Program => Path.Combine(project, "out/Railroad.dll");

    /// <param name="keepServer">
    /// Whether a compiler server may stay between builds, as it does on a developer's machine.
    /// </param>
    public Task<double> BuildAsync(bool keepServer = false)
    {
        if (!File.Exists(Program))
        {
            File.Copy(workspace.InCheckout("problem/csharp/Railroad.csproj"), Path.Combine(project, "Railroad.csproj"));
            File.Copy(workspace.InCheckout("scripts/benchmark/baseline/Grader.cs"), Path.Combine(project, "Grader.cs"));
        }

        File.WriteAllText(Path.Combine(project, "Solution.cs"), workspace.UnseenText(Solution));
        return Timing.SecondsAsync(async () => await Cli.Wrap("dotnet")
            .WithArguments(
                ["build", "-c", "Release", "-o", "out", "-nodeReuse:false", $"-p:UseSharedCompilation={keepServer}"])
            .WithWorkingDirectory(project)
            .ExecuteAsync());
    }

    public Task<double> RunAsync(IEnumerable<string> inputs) =>
        RunAsync(Cli.Wrap("dotnet").WithArguments([Program]), inputs);

    public static Task<double> RunAsync(Command program, IEnumerable<string> inputs) =>
        Timing.SecondsAsync(() => Parallel.ForEachAsync(inputs, async (input, token) =>
        {
            var result = await (PipeSource.FromFile(input) | program).ExecuteBufferedAsync(token);
            if (result.StandardOutput != await File.ReadAllTextAsync(Path.ChangeExtension(input, ".ans"), token))
            {
                throw new InvalidOperationException($"The baseline is wrong on {input}.");
            }
        }));

    /// <summary>The time inside the solution's function over all inputs, divided by the cores.</summary>
    public async Task<double> FloorAsync(IEnumerable<string> inputs)
    {
        var result = await Cli.Wrap("dotnet").WithArguments([Program, .. inputs]).ExecuteBufferedAsync();
        return double.Parse(result.StandardOutput, CultureInfo.InvariantCulture) / Environment.ProcessorCount;
    }
}
