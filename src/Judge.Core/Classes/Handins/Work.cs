using Judge.Core.Classes.Exports;
using Judge.Core.Files;
using Judge.Core.Files.Trees;
using Judge.Core.Languages;

namespace Judge.Core.Classes.Handins;

/// <summary>A hand-in that has been read, and no longer needs its export.</summary>
/// <param name="Sources">Its sources and headers, by their paths within it.</param>
/// <param name="Languages">The language of each source. Headers have none.</param>
/// <param name="OtherFiles">The first of its other files.</param>
/// <param name="Troubles">What could not be read, each with its cause.</param>
internal sealed record Work(
    IReadOnlyList<SourceFile> Sources, IReadOnlyDictionary<SourceFile, Language> Languages,
    IReadOnlyList<string> OtherFiles, IReadOnlyList<string> Troubles)
{
    private const int MaxOtherFiles = 100;

    public bool HasSource => Languages.Keys.Any(file => !string.IsNullOrWhiteSpace(file.Text));

    public static Work Read(Handin handin, LanguageChoice choice, Action<string> warn)
    {
        using var contents = new Contents();
        foreach (var (path, item) in handin.Items)
        {
            contents.Add(path.Length > 0 || item is FolderItem ? path : item.Name, item);
        }

        var wanted = contents.Files.FindAll(found => choice.Catalog.IsSourceOrHeader(SavedName.WithoutTxt(found.Path)));

        // With one language chosen, a plain text file can only be meant as a source of that.
        var added = wanted.Count == 0 ? choice.Only?.Extensions[0] : null;
        if (added is not null)
        {
            wanted = contents.Files.FindAll(found => Path.GetExtension(SavedName.WithoutTxt(found.Path)) == "");
        }

        List<string> others = [.. contents.Files.Except(wanted).Take(MaxOtherFiles).Select(found => found.Path)];
        if (wanted.Count > Project.MaxFiles
            || wanted.Where(found => found.File.Length <= TextFile.MaxSourceBytes)
                .Sum(found => found.File.Length) > Project.MaxBytes)
        {
            return new([], new Dictionary<SourceFile, Language>(), others, [Project.Limit]);
        }

        List<SourceFile> sources = [];
        foreach (var (path, file) in wanted)
        {
            try
            {
                var name = SavedName.WithoutTxt(path) + added;
                var text = file.ReadText(
                    path, doubt => warn($"{handin.Label}: {doubt}"), choice.ByExtension(name)?.LineComment ?? "//");
                sources.Add(new(name, path, text));
            }
            catch (BadInputException refusal)
            {
                contents.Troubles.Add(refusal.Message);
                others.Add(path);
            }
        }

        // A header that stands alone is the solution. Of the languages that share its ending, the last takes most.
        if (sources is [var only] && choice.ByExtension(only.Name) is null)
        {
            var host = choice.Catalog.All.Last(language => Language.HasExtension(only.Name, language.HeaderExtensions));
            sources = [only with { Name = only.Name + host.Extensions[0] }];
        }

        sources = WithOwnNames(sources);
        var languages = sources.Where(file => choice.ByExtension(file.Name) is not null)
            .ToDictionary(file => file, file => choice.ByExtension(file.Name)!);
        return new(sources, languages, others, contents.Troubles);
    }

    /// <summary>Gives each file the name that the others know it by, and no two the same.</summary>
    private static List<SourceFile> WithOwnNames(List<SourceFile> files)
    {
        var (wishes, taken) = (files.ToLookup(file => SavedName.WithoutNumber(file.Name)), new HashSet<string>());
        return files.ConvertAll(file =>
        {
            var plain = SavedName.WithoutNumber(file.Name);
            var name = plain == file.Name || wishes[plain].Count() > 1
                || files.Exists(other => other.Text.Contains(Path.GetFileName(file.Name), StringComparison.Ordinal))
                ? file.Name
                : plain;
            for (var (copy, first) = (2, name); !taken.Add(name); copy++)
            {
                name = $"{Path.ChangeExtension(first, null)} ({copy}){Path.GetExtension(first)}";
            }

            return file with { Name = name };
        });
    }
}
