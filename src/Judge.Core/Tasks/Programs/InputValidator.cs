using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Records;
using Judge.Sdk;

namespace Judge.Core.Tasks.Programs;

/// <summary>A program that reads an input, and tells by its exit code whether that is valid.</summary>
internal sealed partial class InputValidator(ProgramSpec spec, Cache cache) : IAsyncDisposable
{
    private const int MaxMessageLength = 300;
    private readonly TaskProgram program = new(spec.Source, "validator", TaskProgram.UsualLimits, cache);

    public ProgramSpec Spec => spec;

    /// <summary>Returns null if it is valid. Many validators refuse an input by a failed assertion.</summary>
    public async Task<InvalidInputException?> FindFaultAsync(
        byte[] input, IReadOnlyList<string> arguments, CancellationToken cancellation)
    {
        var execution = await program.RunAsync(arguments, input, cancellation);
        if (execution.Verdict is not (Verdict.AC or Verdict.RE))
        {
            throw program.Failure(execution);
        }

        var validCode = spec.Convention == Convention.Kattis ? 42 : 0;
        if (execution.Verdict == Verdict.AC && execution.ExitCode == validCode)
        {
            return null;
        }

        var printed = Encoding.UTF8.GetString(execution.Answer.AsSpan(..Math.Min(execution.Answer.Length, 500)));
        var said = string.Join(' ', Attempt.Tokens($"{execution.DebugOutput} {printed} {execution.Message}"));
        return new(
            TestlibLine().Match(said) is { Success: true } line
                ? int.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture)
                : 1,
            said.Length == 0
                ? $"{spec.Source.Name} exited with code {execution.ExitCode}, and not {validCode}."
                : $"{spec.Source.Name} says: {said[..Math.Min(said.Length, MaxMessageLength)]}");
    }

    public ValueTask DisposeAsync() => program.DisposeAsync();

    [GeneratedRegex(@"\(stdin, line ([1-9][0-9]{0,8})\)")]
    private static partial Regex TestlibLine();
}
