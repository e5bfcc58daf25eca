using System.Globalization;
using Judge.Sdk;

namespace RollerCoaster;

/// <summary>Requires the exact minimum, except in subtask 3, which asks only whether the minimum is 0.</summary>
internal sealed class Checker : IChecker
{
    private const int ZeroOrNotSubtask = 3;
    private const int MaxQuotedLength = 32;

    public CheckResult Check(Attempt attempt)
    {
        if (Parse(attempt.Expected) is not (>= 0 and var minimum))
        {
            throw new InvalidDataException(
                $"The test's answer must be one integer, 0 or more, but is {Describe(attempt.Expected)}.");
        }

        var anyPositiveWillDo = attempt.Subtask == ZeroOrNotSubtask && minimum > 0;
        var answer = Parse(attempt.Output);
        if (anyPositiveWillDo ? answer > 0 : answer == minimum)
        {
            return CheckResult.Accepted;
        }

        var wanted = anyPositiveWillDo ? "any positive integer" : Format(minimum);
        var got = answer is { } number ? Format(number) : Describe(attempt.Output);
        return CheckResult.Wrong($"expected {wanted}, but got {got}.");
    }

    // TryParse alone would also take "+3", "03", "-0", and digits followed by NUL characters.
    private static long? Parse(string text) =>
        text.Trim() is var token
        && long.TryParse(token, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
        && token == Format(value)
            ? value
            : null;

    private static string Format(long value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Describe(string text) => Attempt.Tokens(text) switch
    {
        [] => "nothing",
        [var token] when Parse(token) is not null => token,
        [var token] => $"`{Quote(token)}`, which is not a plain 64-bit integer",
        var tokens => $"{tokens.Length} values instead of one: `{Quote(string.Join(' ', tokens))}`",
    };

    // The text is the contestant's and ends up on a terminal, so it must not carry escape sequences.
    private static string Quote(string text) =>
        string.Concat(text.Take(MaxQuotedLength).Select(c => c is >= ' ' and <= '~' ? c : '?'))
        + (text.Length > MaxQuotedLength ? "…" : "");
}
