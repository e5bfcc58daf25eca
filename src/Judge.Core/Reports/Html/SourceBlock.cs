using Judge.Core.Records;

namespace Judge.Core.Reports.Html;

/// <summary>A run of source lines without errors, or one line with its errors.</summary>
internal sealed record SourceBlock(int FirstLine, int LineCount, string Text, IReadOnlyList<CompilerMessage> Errors)
{
    // All that the C# compiler counts as the end of a line.
    private static readonly string[] LineBreaks = ["\r\n", "\n", "\r", "\u0085", "\u2028", "\u2029"];

    public string Numbers => string.Join('\n', Enumerable.Range(FirstLine, LineCount));

    /// <summary>The line up to its first error.</summary>
    public string Before => Text[..FaultStart];

    /// <summary>The word or sign at the first error; empty where something is missing at the end of the line.</summary>
    public string Fault => Text[FaultStart..FaultEnd];

    public string After => Text[FaultEnd..];

    private int FaultStart => Math.Clamp(Errors.Min(error => error.Column), 1, Text.Length + 1) - 1;

    private int FaultEnd =>
        Math.Min(Text.Length, FaultStart + Math.Max(1, Text.Skip(FaultStart).TakeWhile(IsOfWord).Count()));

    public static IReadOnlyList<SourceBlock> Of(string source, IReadOnlyList<CompilerMessage> messages)
    {
        var lines = source.TrimEnd('\r', '\n').Split(LineBreaks, StringSplitOptions.None);
        var blocks = new List<SourceBlock>();
        var shown = 0;
        void ShowUpTo(int line, IReadOnlyList<CompilerMessage> errors)
        {
            if (line > shown)
            {
                blocks.Add(new SourceBlock(shown + 1, line - shown, string.Join('\n', lines[shown..line]), errors));
                shown = line;
            }
        }

        var byLine = messages.GroupBy(error => Math.Clamp(error.Line, 1, lines.Length));
        foreach (var errors in byLine.OrderBy(line => line.Key))
        {
            ShowUpTo(errors.Key - 1, []);
            ShowUpTo(errors.Key, [.. errors]);
        }

        ShowUpTo(lines.Length, []);
        return blocks;
    }

    private static bool IsOfWord(char character) =>
        char.IsLetterOrDigit(character) || char.IsSurrogate(character) || character == '_';
}
