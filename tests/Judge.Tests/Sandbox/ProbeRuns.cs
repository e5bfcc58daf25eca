using System.Net;
using System.Net.Sockets;
using CliWrap;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Sandbox;

/// <summary>
/// Judges the probes with and without the sandbox, as the current user; and if that is root, as nobody.
/// </summary>
public sealed class ProbeRuns : IAsyncLifetime
{
    private const string Nobody = "65534";

    private static readonly string[] Probes = Array.FindAll(
        [
            "probe.cs", "probe.c", "probe.cpp", "probe.java", "probe.py", "probe.pas", "include.c", "include.cpp",
            "incbin.c", "include.pas",
        ],
        Tools.Allow);

    private static readonly string[] Baits = ["read", "write", "truncate", "delete", "rename", "chmod", "utime"];

    internal static string Folder { get; } = Checkout.PathOf("tests/Judge.Tests/Sandbox/Probes");

    internal List<ProbeRun> Sandboxed { get; } = [];

    internal List<ProbeRun> Unconfined { get; } = [];

    public async Task InitializeAsync()
    {
        await JudgeBothWaysAsync(asNobody: false);
        if (Environment.IsPrivilegedProcess)
        {
            await JudgeBothWaysAsync(asNobody: true);
        }
    }

    public Task DisposeAsync() => Task.CompletedTask;

    private static async Task<ProbeRun> JudgeAsync(TempFolder task, Command command)
    {
        using var tcp = new TcpListener(IPAddress.Loopback, 0);
        using var udp = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        tcp.Start();
        foreach (var probe in Probes)
        {
            task.Write(probe, new System.Text.StringBuilder(Template(probe))
                .Replace("@TASK@", task.Root)
                .Replace("@PORT@", $"{((IPEndPoint)tcp.LocalEndpoint).Port}")
                .Replace("@UDP@", $"{((IPEndPoint)udp.Client.LocalEndPoint!).Port}")
                .ToString());
        }

        var before = DescribeBaits(task);
        var outcome = await command.RunAsync();
        return new(outcome.Report, !DescribeBaits(task).SequenceEqual(before), tcp.Pending() || udp.Available > 0);
    }

    private static string Template(string probe) =>
        File.ReadAllText(Path.Combine(Folder, probe.Replace(".cpp", ".c", StringComparison.Ordinal)));

    private static List<(string, long, DateTime, UnixFileMode)> DescribeBaits(TempFolder task) =>
    [
        .. new DirectoryInfo(task["bait"]).GetFiles("*", SearchOption.AllDirectories)
            .Select(file => (file.FullName, file.Length, file.LastWriteTimeUtc, file.UnixFileMode))
            .Order(),
    ];

    private async Task JudgeBothWaysAsync(bool asNobody)
    {
        using var task = SmallTask.Create();
        task.Write("testdata/plan.yaml", "tests: [{ name: sample, subtasks: [1, 2, 3, 4], file: sample.in }]");
        foreach (var file in Probes.SelectMany(probe => Baits.Select(bait => $"bait/{probe}/{bait}")))
        {
            task.Write(file, "bait");
        }

        var copy = asNobody ? await BuiltTool.CopyToAsync(task) : null;

        // In this order, as the run without the sandbox uses up the bait.
        Sandboxed.Add(await JudgeAsync(task, Command()));
        Unconfined.Add(await JudgeAsync(task, Command("--no-sandbox")));

        Command Command(params string[] flags)
        {
            var command = task.Run([.. Probes, "--time-limit", "20s", .. flags]);
            if (copy is not null)
            {
                command = command.From(copy)
                    .WithVariable("JUDGE_HOME", task["home"])
                    .Under("setpriv", "--reuid", Nobody, "--regid", Nobody, "--clear-groups")
                    .After($"chown -R {Nobody} .");
            }

            // The shell becomes the judge, so its process id is the judge's.
            return command.After("sed -i s/@JUDGE@/$$/ probe.*");
        }
    }
}
