using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Judge.Core.Authoring.Exporting;

/// <summary>Turns a statement in Markdown into the LaTeX that Kattis's judges can show.</summary>
/// <param name="takeImage">Copies a picture into the package, and gives its name there; null if it cannot.</param>
internal sealed class Latex(Func<string, string?> takeImage)
{
    // What fits on a line of a page in the type of a table.
    private const int MaxTableWidth = 80;

    public static string Escape(string text) => string.Concat(text.Select(sign => sign switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{sign}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' or '>' or '|' => $"${sign}$",

        // After \item or \\, a bracket would start an argument.
        '[' or ']' => $"{{{sign}}}",
        '≤' => @"$\le$",
        '≥' => @"$\ge$",
        '≠' => @"$\ne$",
        '×' => @"$\times$",
        '·' => @"$\cdot$",
        '−' => "$-$",
        '→' => @"$\to$",
        '…' => @"\ldots{}",
        _ => char.IsControl(sign) ? " " : $"{sign}",
    }));

    /// <summary>A first heading of the top level is the title, which the package gives apart.</summary>
    public string Convert(string markdown)
    {
        var blocks = Markdown.Parse(markdown, new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build());
        return Of(blocks is [HeadingBlock { Level: 1 }, ..] ? blocks.Skip(1) : blocks);
    }

    private static string Within(string environment, string body, string argument = "") =>
        $"\\begin{{{environment}}}{argument}\n{body}\n\\end{{{environment}}}";

    private string Of(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(Of).Where(text => text != ""));

    private string Of(Block block) => block switch
    {
        HeadingBlock heading => $@"\{(heading.Level > 2 ? "sub" : "")}section*{{{Of(heading.Inline)}}}",
        MathBlock math => $"$$\n{math.Lines}\n$$",
        CodeBlock code => Within("verbatim", $"{code.Lines}".Replace(@"\end{verbatim}", @"\end {verbatim}")),
        Table table => Of(table),
        ListBlock list => Within(
            list.IsOrdered ? "enumerate" : "itemize", string.Join('\n', list.Select(item => $@"\item {Of(item)}"))),
        QuoteBlock quote => Within("quote", Of(quote.AsEnumerable())),
        ContainerBlock container => Of(container.AsEnumerable()),
        HtmlBlock html => html.Type == HtmlBlockType.Comment ? "" : Escape($"{html.Lines}"),
        LeafBlock leaf => Of(leaf.Inline),
        _ => "",
    };

    private string Of(Table table)
    {
        var rows = table.Cast<TableRow>().ToList();
        var widths = Enumerable.Range(0, rows.Max(row => row.Count))
            .Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Span.Length ?? 0) + 3)
            .ToList();
        var columns = widths.Select(width => widths.Sum() <= MaxTableWidth
            ? "l"
            : $@"p{{0.{Math.Max(85 * width / widths.Sum(), 8):D2}\textwidth}}");
        var lines = rows.Select(row => string.Join(" & ", row.Select(Of)) + @" \\ \hline");
        var body = string.Join('\n', lines.Prepend(@"\hline"));
        return Within("center", Within("tabular", body, $"{{|{string.Join('|', columns)}|}}"));
    }

    private string Of(Inline? inline) => inline switch
    {
        LiteralInline text => Escape($"{text.Content}"),
        CodeInline code => $@"\texttt{{{Escape(code.Content)}}}",
        MathInline math => $"${math.Content}$",
        EmphasisInline emphasis => $@"\{(emphasis.DelimiterCount > 1 ? "textbf" : "emph")}{{{All(emphasis)}}}",
        LinkInline { IsImage: true, Url: { } url } when takeImage(url) is { } name =>
            $@"\includegraphics[width=0.6\textwidth]{{{name}}}",
        ContainerInline container => All(container),
        LineBreakInline lineBreak => lineBreak.IsHard ? "\\newline\n" : "\n",
        AutolinkInline link => $@"\texttt{{{Escape(link.Url)}}}",
        HtmlEntityInline entity => Escape($"{entity.Transcoded}"),
        HtmlInline html => Escape(html.Tag),
        _ => "",
    };

    private string All(ContainerInline container) => string.Concat(container.Select(Of));
}
