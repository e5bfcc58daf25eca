using Judge.Core.Languages;

namespace Judge.Core.Authoring.Mutating;

/// <summary>An accepted solution with one small change, which compiles.</summary>
internal sealed record Mutant(Solution Original, Mutation Change, CompiledProgram Program)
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
