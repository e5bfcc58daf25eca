using Judge.Core.Records;
using Judge.Core.Text;

namespace Judge.Core.Reports.Html;

/// <summary>One file of a solution, with the compiler's errors at their lines.</summary>
internal sealed record Listing(string Name, bool HasErrors, IReadOnlyList<SourceBlock> Blocks)
{
    public static IEnumerable<Listing> Of(SolutionResult result, string nameIfAlone) =>
        from file in result.Files ?? [new(nameIfAlone, result.Source)]
        where file.Source.Length > 0
        let errors = result.CompilerMessages.Where(error => (error.File ?? file.Path) == file.Path).ToList()
        select new Listing(
            PlainText.OneLine(file.Path),
            errors.Count > 0 || (result.Verdict == Verdict.CE && result.CompilerMessages.Count == 0),
            SourceBlock.Of(file.Source, errors));
}
