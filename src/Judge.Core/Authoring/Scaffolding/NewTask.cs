using System.Text;
using Judge.Core.Files;
using Judge.Core.Tasks.JudgeFormat;

namespace Judge.Core.Authoring.Scaffolding;

/// <summary>Writes the starter task, which is embedded in this assembly.</summary>
internal static class NewTask
{
    private const string Prefix = "template/";
    private const string NamePlaceholder = "TASK-NAME";

    public static TaskFolder Write(string folder)
    {
        var root = NewFolder.Check(folder);
        try
        {
            foreach (var name in Resource.NamesUnder(Prefix))
            {
                var text = Resource.Read(name).Replace(NamePlaceholder, NameFor(root), StringComparison.Ordinal);

                // Under its real name, a dot file would act on this project's own folder.
                var file = name[Prefix.Length..].Replace("dot-", ".", StringComparison.Ordinal);
                AtomicFile.Write(Path.Combine(root, file), Encoding.UTF8.GetBytes(text), durable: false);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{folder}: the task cannot be written. {error.Message}");
        }

        return new(root);
    }

    private static string NameFor(string root)
    {
        var letters = Path.GetFileName(root).ToLowerInvariant()
            .Take(40)
            .Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' ');
        return Sdk.Attempt.Tokens(string.Concat(letters)) is [_, ..] words ? string.Join('-', words) : "task";
    }
}
