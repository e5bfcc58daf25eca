using Judge.Core;
using Judge.Core.Processes;
using Judge.Runner.Sandbox;
using Judge.Runner.Serving;
using Judge.Tests.Operation;

namespace Judge.Tests.Sandbox;

[Trait(Tier.Name, Tier.Slow)]
public sealed class NurseryTests
{
    private static readonly Confinement Cat = new()
    {
        Role = Role.Runtime,
        Sandboxed = false,
        MaxFileBytes = 1 << 20,
        MaxDataBytes = 1 << 30,
        StackBytes = 1 << 20,
        Readable = [],
        Executable = [],
        Writable = [],
        Environment = [],
        Command = ["/bin/cat"],
    };

    [Fact]
    public async Task A_launcher_that_cannot_rehearse_says_why()
    {
        await using var nursery = new Nursery([$"{TestServer.StreamsVariable}=/no/such/stream"]);

        var failure = await Should.ThrowAsync<JudgeFailureException>(() => nursery.LaunchAsync(Cat));

        failure.Message.ShouldContain("/no/such/stream");
    }

    [Fact]
    public async Task A_launcher_that_does_not_reply_is_replaced_and_no_program_is_blamed()
    {
        await using var nursery = new Nursery([]) { PatienceSeconds = 10 };
        var first = await nursery.LaunchAsync(Cat);
        var launcher = LiveProcess.All().Single(process => process.Id == first.Id).ParentId;
        Libc.kill(launcher, LiveProcess.SigStop).ShouldBe(0);

        var second = await nursery.LaunchAsync(Cat);

        (await second.WaitAsync()).ShouldBe(0);
        await first.StopAsync();
        Should.Throw<JudgeFailureException>(first.RequireOwnEnd);
    }
}
