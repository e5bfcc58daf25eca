using System.Text;
using CliWrap;
using CliWrap.Buffered;

namespace Judge.Tests.EndToEnd;

/// <summary>Calls scripts/judge, as a user does.</summary>
internal static class JudgeCli
{
    /// <summary>Shared by the tests that look at no history, so that a task's code is compiled once.</summary>
    public static readonly string SharedHome = Checkout.PathOf("artifacts/test-home");

    public static Command Command(IEnumerable<string> arguments, string? home = null) =>
        CliWrap.Cli.Wrap(Checkout.PathOf("scripts/judge"))
            .WithArguments(arguments)
            .WithWorkingDirectory(Checkout.Root)
            .WithEnvironmentVariables(environment => environment
                .Set("JUDGE_HOME", home ?? SharedHome)
                .Set("JUDGE_COMMAND", "judge")
                .Set("JUDGE_RESIDENT", "60s")
                .Set("JUDGE_CACHE_LIMIT", null)
                .Set("JUDGE_DEBUG", null))
            .WithValidation(CommandResultValidation.None);

    public static Task<Outcome> RunAsync(params string[] arguments) => Command(arguments).RunAsync();

    public static async Task<Outcome> RunAsync(this Command command)
    {
        // Only so that a hang fails its test instead of stopping the suite.
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(40));
        var result = await command.ExecuteBufferedAsync(Encoding.UTF8, deadline.Token);
        return new(result.ExitCode, result.StandardOutput, result.StandardError);
    }
}
