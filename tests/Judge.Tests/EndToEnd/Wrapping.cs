using CliWrap;

namespace Judge.Tests.EndToEnd;

internal static class Wrapping
{
    /// <summary>Starts a command by way of another, such as <c>env</c>, that takes it as its last arguments.</summary>
    public static Command Under(this Command command, string program, params string[] arguments) => command
        .WithTargetFile(program)
        .WithArguments(line => line.Add([.. arguments, command.TargetFilePath]).Add(command.Arguments, escape: false));

    /// <summary>A shell ignores Ctrl-C in what it starts in the background, and that would reach the judge.</summary>
    public static Command Interruptible(this Command command) => command.Under("env", "--default-signal=INT");

    /// <summary>Starts a command in place of a shell that has first run a script.</summary>
    public static Command After(this Command command, string script) =>
        command.Under("sh", "-ec", script + "; exec \"$@\"", "sh");
}
