using Spectre.Console.Rendering;

namespace Judge.Cli.Terminal;

/// <summary>
/// A table at its natural width, without spaces at the ends of its lines. Left to fit a narrow terminal, Spectre
/// would break paths, and squeeze a column down to one letter per line.
/// </summary>
internal sealed class Unwrapped(IRenderable content) : Renderable
{
    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
        Segment.SplitLines(content.Render(options, StreamOutput.Unbounded)).SelectMany(line => line
            .Take(line.FindLastIndex(segment => !string.IsNullOrWhiteSpace(segment.Text)) + 1)
            .Append(Segment.LineBreak));
}
