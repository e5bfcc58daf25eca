using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Core.Records;
using Judge.Runner.Protocol;

namespace Judge.Tests.Languages;

public sealed class EndingTests
{
    [Theory]
    [InlineData(2000, 2000, 262_144, "AC")]
    [InlineData(2001, 0, 0, "TLE")]
    [InlineData(0, 2001, 0, "TLE")]
    [InlineData(0, 0, 262_145, "MLE")]
    [InlineData(2001, 0, 262_145, "MLE")]
    public void A_limit_may_be_reached_but_not_passed(int cpuMs, int asleepMs, long peakKb, string verdict)
    {
        var usage = new Usage(TimeSpan.FromMilliseconds(cpuMs), TimeSpan.FromMilliseconds(asleepMs), peakKb, 1, true);
        var ending = new Ending(new Limits(2000, 262_144), usage, new(ReplyKind.Finished), false, false, false, "");

        ending.Judge().Verdict.ShouldBe(Enum.Parse<Verdict>(verdict));
    }

    [Theory]
    [InlineData(4000, 260_000, "AC")]
    [InlineData(4001, 0, "TLE")]
    [InlineData(0, 260_001, "TLE")]
    public void No_wait_is_endless_though_a_slow_disk_and_a_busy_machine_get_time(
        int blockedMs, int clockMs, string verdict)
    {
        var usage = new Usage(TimeSpan.Zero, TimeSpan.Zero, 0, 1, true)
        {
            Blocked = TimeSpan.FromMilliseconds(blockedMs),
            Elapsed = TimeSpan.FromMilliseconds(clockMs),
        };
        var ending = new Ending(new Limits(2000, 262_144), usage, new(ReplyKind.Finished), false, false, false, "");

        (ending.Judge().Verdict, ending.IsHopeless).ShouldBe((Enum.Parse<Verdict>(verdict), verdict == "TLE"));
    }
}
