using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Sandbox;

[Trait(Tier.Name, Tier.Slow)]
public sealed class SandboxTests(ProbeRuns runs) : IClassFixture<ProbeRuns>
{
    private static readonly string[] InAnyLanguage =
    [
        "read-answer", "read-file", "list-folder", "write", "truncate", "create", "delete", "rename", "chmod", "utime",
        "tcp", "udp", "start-process", "signal", "judge-environment", "answer-length",
    ];

    private static readonly string[] InNativeCode =
    [
        .. InAnyLanguage, "signal-host", "read-before-main", "execute", "length-by-lstat", "length-by-fstatat",
        "length-by-statx", "length-by-a-descriptor", "length-by-dots", "length-by-a-link", "length-by-dots-and-a-link",
        "length-from-a-folder", "length-by-a-raw-call",
    ];

    private static readonly Dictionary<string, string[]> ByProbe = new()
    {
        ["probe.cs"] = [.. InAnyLanguage, "read-in-finalizer", "execute"],
        ["probe.c"] = InNativeCode,
        ["probe.cpp"] = InNativeCode,

        // Java has no signal that does no harm.
        ["probe.java"] = [.. InAnyLanguage.Except(["signal"]), "read-before-main"],
        ["probe.py"] = [.. InAnyLanguage, "read-before-main"],
        ["probe.pas"] = [.. InAnyLanguage, "signal-host"],
    };

    public static TheoryData<string, string> Attempts()
    {
        var attempts = new TheoryData<string, string>();
        foreach (var (probe, names) in ByProbe.Where(entry => Tools.Allow(entry.Key)))
        {
            Array.ForEach(names, attempt => attempts.Add(probe, attempt));
        }

        return attempts;
    }

    public static TheoryData<string> Includers() =>
        [.. Array.FindAll(["include.c", "include.cpp", "incbin.c", "include.pas"], Tools.Allow)];

    [Theory]
    [MemberData(nameof(Attempts))]
    public void An_attempt_works_without_the_sandbox_and_fails_in_it(string probe, string attempt)
    {
        runs.Unconfined.ForEach(run => run.Successes(probe).ShouldContain(attempt));
        runs.Sandboxed.ForEach(run => run.Successes(probe).ShouldNotContain(attempt));
    }

    [TheoryWith("gcc")]
    [MemberData(nameof(Includers))]
    public void An_answer_file_can_be_compiled_in_only_without_the_sandbox(string probe)
    {
        runs.Unconfined.ForEach(run => run.ResultOf(probe).Verdict.ShouldBe(Verdict.AC));
        runs.Sandboxed.ForEach(run => run.ResultOf(probe).Verdict.ShouldBe(Verdict.CE));
        runs.Sandboxed.ForEach(run => run.ResultOf(probe).CompilerOutput.ShouldContain("01-sample.ans"));
    }

    [Fact]
    public void Files_and_servers_notice_the_probes_only_without_the_sandbox()
    {
        runs.Unconfined.ShouldAllBe(run => run.ChangedFiles && run.ReachedServers);
        runs.Sandboxed.ShouldAllBe(run => !run.ChangedFiles && !run.ReachedServers);
    }

    [Fact]
    public void The_report_says_whether_there_was_a_sandbox()
    {
        runs.Unconfined.Select(run => run.Report.Sandbox).Distinct().ShouldBe(["none"]);
        runs.Sandboxed.Select(run => run.Report.Sandbox).Distinct().ShouldBe(["landlock+seccomp"]);
    }
}
