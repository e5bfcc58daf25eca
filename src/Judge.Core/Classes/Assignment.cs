using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Tasks;

namespace Judge.Core.Classes;

/// <summary>What the students were given.</summary>
/// <param name="functions">The names that the task has for its function.</param>
/// <param name="starters">The texts of its templates and sample graders.</param>
internal sealed class Assignment(IReadOnlyList<string> functions, IEnumerable<string> starters)
{
    private readonly HashSet<string> given = [.. starters.Select(WithoutSpace)];

    public IReadOnlyList<string> Functions => functions;

    public static Assignment Of(ITask task) => new(
        [.. task.Model.Contract.Forms.Select(form => form.Name).Distinct()],
        task.StarterFiles.Select(path => TextFile.ReadText(path)));

    /// <summary>Whether a file is one of the starter's, which an editor has at most laid out anew.</summary>
    public bool IsStarter(SourceFile file) => given.Contains(WithoutSpace(file.Text));

    private static string WithoutSpace(string text) => string.Concat(text.Where(each => !char.IsWhiteSpace(each)));
}
