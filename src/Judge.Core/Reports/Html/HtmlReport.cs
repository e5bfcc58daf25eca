using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Ast;
using Fluid.Values;
using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>
/// One self-contained page. The templates escape all that they print but our own style sheet and script, and the
/// page's content security policy lets nothing else load or run.
/// </summary>
internal static class HtmlReport
{
    private static readonly Dictionary<string, IFluidTemplate> Templates =
        Parse("page", "scoreboard", "class", "cell", "solution", "failure", "usage", "listing");

    private static readonly TemplateOptions Options = new()
    {
        MemberAccessStrategy = new UnsafeMemberAccessStrategy(),
        Trimming = TrimmingFlags.TagLeft,
        ValueConverters =
        {
            value => value is string text ? new StringValue(PlainText.Safe(text)) : null,
            value => value is decimal points ? new StringValue(Points.Show(points)) : null,
        },
    };

    public static void Write(Stream stream, RunRecord run) => Write(stream, new Page(run));

    /// <summary>One student's page. It is made from a record that has nothing of the others.</summary>
    public static void WriteFeedback(Stream stream, RunRecord run, Student student)
    {
        List<SolutionResult> own =
            [.. run.Results.Where(result => result.Solution == student.Solution).Select(AsTheTeamSeesIt)];
        var alone = run with { Results = own, SolutionCount = own.Count, Students = [student], Export = null };
        Write(stream, new Page(alone) { Reader = student });
    }

    private static SolutionResult AsTheTeamSeesIt(SolutionResult result) => result with
    {
        Subtasks =
        [
            .. result.Subtasks.Select(subtask => subtask with
            {
                Tests = [.. subtask.Tests.Select(test => test with { Message = test.TeamMessage ?? test.Message })],
            }),
        ],
    };

    private static void Write(Stream stream, Page page)
    {
        var context = new TemplateContext(Options).SetValue("page", page);
        Embed(context, "style", "report.css");
        Embed(context, "script", "report.js");
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        var encoder = HtmlEncoder.Create(UnicodeRanges.All);
        Templates["page"].RenderAsync(writer, encoder, context).AsTask().GetAwaiter().GetResult();
    }

    private static void Embed(TemplateContext context, string name, string resource)
    {
        var text = Resource(resource);
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        context.SetValue(name, new StringValue(text, encode: false)).SetValue(name + "Hash", hash);
    }

    private static Dictionary<string, IFluidTemplate> Parse(params string[] names)
    {
        var parser = new FluidParser();
        parser.RegisterIdentifierTag("part", async (name, writer, encoder, context) =>
        {
            await Templates[name].RenderAsync(writer, encoder, context);
            return Completion.Normal;
        });
        return names.ToDictionary(name => name, name => parser.Parse(Resource(name + ".liquid")));
    }

    // A browser hashes a script after it has made the line breaks LF.
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
