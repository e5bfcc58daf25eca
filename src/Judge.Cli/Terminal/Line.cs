using Spectre.Console;
using Spectre.Console.Rendering;

namespace Judge.Cli.Terminal;

/// <summary>Styled text that is never read as markup, and that only the terminal wraps, so it can be copied.</summary>
internal sealed class Line : Renderable
{
    private readonly List<Segment> segments = [];

    public Line Add(string text, Style? style = null)
    {
        segments.Add(new Segment(text, style ?? Style.Plain));
        return this;
    }

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
        [.. segments, Segment.LineBreak];
}
