using Judge.Tests.EndToEnd;

namespace Judge.Tests.Commands;

[Trait(Tier.Name, Tier.Slow)]
public sealed class DoctorTests : IDisposable
{
    private readonly TempFolder task = SmallTask.Create();

    public void Dispose() => task.Dispose();

    [FactWith("gcc", "g++", "javac", "python3", "pypy3", "fpc")]
    public async Task A_machine_with_everything_lacks_nothing()
    {
        var output = (await task.CallAsync("doctor")).ShouldExitWith(0).Output;

        output.ShouldNotContain("✗");
        output.ShouldContain("✓ Sandbox: Landlock");
        Catalog.Languages.All.ShouldAllBe(
            language => output.Contains($"✓ {language.Title} ", StringComparison.Ordinal));
    }

    [Fact]
    public async Task With_the_SDK_alone_each_lack_has_its_remedy_and_fails_only_when_asked_for()
    {
        var output = (await WithoutToolsAsync("doctor")).ShouldExitWith(0).Output;

        output.ShouldContain("✓ C#");
        foreach (var package in (string[])["gcc", "g++", "default-jdk-headless", "python3", "pypy3", "fp-compiler"])
        {
            output.ShouldContain($"`apt install {package}`");
        }

        (await WithoutToolsAsync("doctor", "--language", "java")).ShouldExitWith(1);
    }

    [Fact]
    public async Task Each_solution_without_its_runtime_is_a_judge_error_that_says_what_to_install()
    {
        var outcome = await WithoutToolsAsync("run", "problem/java/Railroad.java", "problem/python/railroad.py");

        outcome.ShouldExitWith(3).Errors.ShouldContain("apt install default-jdk-headless");
        outcome.Errors.ShouldContain("apt install python3");
    }

    [Fact]
    public async Task A_command_that_is_there_but_does_not_work_is_named()
    {
        await CliWrap.Cli.Wrap("chmod")
            .WithArguments(["+x", task.Write("python3", "#!/bin/sh\necho no version is chosen >&2; exit 1")])
            .ExecuteAsync();

        (await WithoutToolsAsync("doctor", "--language", "python")).ShouldExitWith(1).Output
            .ShouldContain("python3 does not work. Install it again. no version is chosen");
    }

    private async Task<Outcome> WithoutToolsAsync(params string[] arguments) =>
        await task.Call(arguments).From(await BuiltTool.FindAsync()).WithVariable("PATH", task.Root).RunAsync();
}
