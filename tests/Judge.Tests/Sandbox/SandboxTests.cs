using Judge.Core.Records;
using Judge.Tests.EndToEnd;

namespace Judge.Tests.Sandbox;

public sealed class SandboxTests(ProbeRuns runs) : IClassFixture<ProbeRuns>
{
    private static readonly string[] InAnyLanguage =
    [
        "read-answer", "read-file", "list-folder", "write", "truncate", "create", "delete", "rename", "chmod", "utime",
        "tcp", "udp", "start-process", "signal", "judge-environment",
    ];

    public static TheoryData<string, string> Attempts()
    {
        var attempts = new TheoryData<string, string> { { "probe.cs", "read-in-finalizer" } };
        Array.ForEach(InAnyLanguage, attempt => attempts.Add("probe.cs", attempt));
        string[] native = Gcc.IsInstalled ? [.. InAnyLanguage, "signal-host", "read-before-main"] : [];
        foreach (var attempt in native)
        {
            attempts.Add("probe.c", attempt);
            attempts.Add("probe.cpp", attempt);
        }

        return attempts;
    }

    [Theory]
    [MemberData(nameof(Attempts))]
    public void An_attempt_works_without_the_sandbox_and_fails_in_it(string probe, string attempt)
    {
        runs.Unconfined.ForEach(run => run.Successes(probe).ShouldContain(attempt));
        runs.Sandboxed.ForEach(run => run.Successes(probe).ShouldNotContain(attempt));
    }

    [GccTheory]
    [InlineData("include.c")]
    [InlineData("include.cpp")]
    [InlineData("incbin.c")]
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
