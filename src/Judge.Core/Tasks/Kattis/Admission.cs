using System.Text;
using Judge.Core.Languages;
using Judge.Core.Tasks.Programs;

namespace Judge.Core.Tasks.Kattis;

/// <summary>Holds a solution to a package's languages and size, and adds the files of include/ to it.</summary>
internal sealed class Admission(TaskTree tree, PackageConfig config, long? codeKb)
{
    private readonly string[] allowed = config.Root.Given("languages")?.AsWords() ?? ["all"];

    public Solution Admit(Solution solution)
    {
        var (language, code) = (solution.Language, KattisLanguages.CodeOf(solution.Language));
        if (!allowed.Contains("all") && !allowed.Contains(code))
        {
            throw new BadInputException($"{solution.Name}: the task takes only {string.Join(", ", allowed)}.");
        }

        if (solution.Files.Sum(file => Encoding.UTF8.GetByteCount(file.Text)) > codeKb << 10)
        {
            throw new BadInputException($"{solution.Name}: the task takes sources of up to {codeKb} KB.");
        }

        var folder = tree.HasFolder($"include/{code}") ? $"include/{code}" : "include/default";
        var files = tree.Walk(folder).FindAll(IsOfLanguage);
        if (files.Count == 0)
        {
            return solution;
        }

        var included = ProgramSource.Read(tree, folder, language, files).Files
            .Select(file => file with { Name = file.Path[(folder.Length + 1)..], Text = config.Fill(file.Text) })
            .ToList();
        var own = solution.Files is [var only] && !IsOfLanguage(only.Name)
            ? [only with { Name = "solution" + language.Extensions[0] }]
            : solution.Files;
        var names = included.Select(file => file.Name);
        return solution with { Files = [.. own.ExceptBy(names, file => file.Name), .. included] };

        bool IsOfLanguage(string file) =>
            Language.HasExtension(file, [.. language.Extensions, .. language.HeaderExtensions]);
    }

    /// <summary>Refuses the package if it includes files that a solution would have to open.</summary>
    public void RequireSources(LanguageCatalog languages)
    {
        var folders = languages.All.Select(KattisLanguages.CodeOf).Append("default").Distinct();
        if (folders.SelectMany(code => tree.Walk($"include/{code}")).FirstOrDefault(IsData) is { } file)
        {
            throw tree.Error(file, "included files that are no sources are not supported.");
        }

        bool IsData(string path) => !languages.IsSourceOrHeader(path);
    }
}
