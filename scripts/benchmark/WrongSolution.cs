using System.Threading.Channels;
using CliWrap;

namespace Judge.Benchmark;

internal static class WrongSolution
{
    private const string Solution = "solutions/wrong/always-zero.cs";

    public static async Task MeasureAsync(Workspace workspace)
    {
        var plain = new PlainJudge(workspace);
        await plain.BuildAsync(keepServer: true);
        var watched = workspace.Unseen(Solution);
        var reports = Channel.CreateUnbounded<string>();
        using var stop = new CancellationTokenSource();

        // The judge says that it is watching as soon as it has written a report.
        var watcher = workspace.Judge("run", watched, "--watch")
            .WithStandardErrorPipe(PipeTarget.ToDelegate(line => reports.Writer.TryWrite(line)))
            .ExecuteAsync(stop.Token).Task;
        await NextReportAsync();
        var times = await Timing.MediansAsync(
            () => workspace.JudgeAsync(exitCode: 1, "run", workspace.Unseen(Solution)),
            SaveAsync,
            () => plain.BuildAsync(),
            () => plain.BuildAsync(keepServer: true));

        // By force: a shell's background job ignores SIGINT, and so do its children.
        await stop.CancelAsync();
        await ((Task)watcher).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        var (ours, watch, build, warmBuild) = (times[0], times[1], times[2], times[3]);
        Console.WriteLine("A solution that always returns 0, to its whole verdict");
        Timing.Row(
            "judge run",
            $"{ours:F2} s",
            $"{ours / build:F2} of dotnet build; {ours / warmBuild:F2} of it with a server");
        Timing.Row(
            "judge run --watch, from the save",
            $"{watch:F2} s",
            $"{watch / build:F2} of dotnet build; {watch / warmBuild:F2} of it with a server");
        Timing.Row("dotnet build alone", $"{build:F2} s");
        Timing.Row("dotnet build with a warm compiler server", $"{warmBuild:F2} s");

        async Task NextReportAsync()
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            await reports.Reader.ReadAllAsync(patience.Token)
                .FirstAsync(line => line.StartsWith("Watching", StringComparison.Ordinal));
        }

        Task<double> SaveAsync() => Timing.SecondsAsync(() =>
        {
            File.WriteAllText(watched + ".new", workspace.UnseenText(Solution));
            File.Move(watched + ".new", watched, overwrite: true);
            return NextReportAsync();
        });
    }
}
