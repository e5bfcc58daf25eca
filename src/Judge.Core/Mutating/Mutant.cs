using Judge.Compiler.Protocol;
using Judge.Core.Compiling;

namespace Judge.Core.Mutating;

/// <summary>An accepted solution with one small change, which compiles.</summary>
internal sealed record Mutant(Source Original, Mutation Change, Executable Executable)
{
    private const int MaxShownLength = 48;

    public string Place => $"{Original.Name}({Change.Line},{Change.Column})";

    public string Description => Change.After is "" or ";"
        ? $"without `{Shown(Change.Before)}`"
        : $"`{Shown(Change.Before)}` → `{Shown(Change.After)}`";

    private static string Shown(string code) =>
        string.Join(' ', Sdk.Attempt.Tokens(code)) is var line && line.Length > MaxShownLength
            ? line[..MaxShownLength] + "…"
            : line;
}
