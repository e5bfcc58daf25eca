using System.Text.RegularExpressions;
using Judge.Core.Files;
using Judge.Core.Files.Yaml;
using Judge.Core.Languages;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Programs;

/// <summary>Reads a program that lies in a task: one file, or a folder of them.</summary>
internal static partial class ProgramSource
{
    /// <summary>A program that a YAML file names. It gets the task's headers that it includes.</summary>
    public static Solution Named(YamlValue place, string given, TaskTree tree, LanguageCatalog languages)
    {
        var path = given.Replace('\\', '/').TrimEnd('/');
        if (!tree.HasFile(path) && !tree.HasFolder(path))
        {
            throw place.Error($"the task has no file `{given}`.");
        }

        var files = FilesOf(tree, path);
        var language = files.Select(languages.Of).OfType<Language>().Distinct().ToList() switch
        {
            [var only] => only,
            [] => throw place.Error($"`{given}` is no program: a source's name ends in {languages.ExtensionList}."),
            var mixed => throw place.Error($"`{given}` has both {mixed[0].Title} and {mixed[1].Title}. Keep one."),
        };
        var sources = files.FindAll(
            file => languages.Of(file) == language || Language.HasExtension(file, language.HeaderExtensions));
        var program = Read(tree, path, language, sources);
        return program with { Files = WithHeaders(program, tree, Path.GetDirectoryName(sources[0])!) };
    }

    public static List<string> FilesOf(TaskTree tree, string path) => tree.HasFolder(path) ? tree.Walk(path) : [path];

    /// <param name="tree">The task.</param>
    /// <param name="path">The program's file or folder, which is its name too.</param>
    /// <param name="language">Its language.</param>
    /// <param name="files">Those of its files that are wanted.</param>
    public static Solution Read(TaskTree tree, string path, Language language, IReadOnlyList<string> files)
    {
        if (files.Count > Project.MaxFiles)
        {
            throw tree.Error(path, $"it has more than {Quantity.Count(Project.MaxFiles, "file")}.");
        }

        var texts = files.Select(file => new NamedText(file, tree.ReadText(file, language.LineComment))).ToList();
        var names = SourceNames.Of([.. texts.Select(text => text with { Name = Within(text.Name) })]);
        return new(path, language, [.. texts.Zip(names, (file, name) => new SourceFile(name, file.Name, file.Text))]);

        string Within(string file) => file == path ? Path.GetFileName(file) : file[(path.Length + 1)..];
    }

    /// <summary>Looks for each missing header in the program's folder, and then in those above it.</summary>
    private static List<SourceFile> WithHeaders(Solution program, TaskTree tree, string folder)
    {
        var files = program.Files.ToList();
        for (var i = 0; i < files.Count; i++)
        {
            foreach (var name in Include().Matches(files[i].Text).Select(include => include.Groups[1].Value))
            {
                if (Language.HasExtension(name, program.Language.HeaderExtensions)
                    && !files.Exists(file => file.Name == name) && Find(folder, name) is { } path)
                {
                    files.Add(new(name, path, tree.ReadText(path, program.Language.LineComment)));
                }
            }
        }

        return files;

        string? Find(string? start, string name) => start is null ? null
            : tree.HasFile(TaskTree.Join(start, name)) ? TaskTree.Join(start, name)
            : Find(Path.GetDirectoryName(start), name);
    }

    [GeneratedRegex("""^[ \t]*#[ \t]*include[ \t]*["<]([\w.-]+)[">]""", RegexOptions.Multiline)]
    private static partial Regex Include();
}
