using Judge.Core.Files;
using Judge.Core.Files.Trees;
using Judge.Core.Files.Yaml;

namespace Judge.Core.Tasks;

/// <summary>A task's files, which are only read. Paths are from its top, with forward slashes.</summary>
/// <param name="Root">Its folder on disk.</param>
/// <param name="Shown">What messages call that.</param>
/// <param name="Name">The name of its folder or archive.</param>
internal sealed record TaskTree(string Root, string Shown, string Name)
{
    private const int MaxDepth = 16;
    private const int MaxFiles = 300_000;

    /// <summary>Whether links must stay inside it. A stranger's could lead to any file of the user's.</summary>
    public bool IsConfined { get; init; }

    private string RealRoot => RealPath.Of(Root)!;

    public static TaskTree Open(string given, Cache cache) => Item.OnDisk(given) switch
    {
        FolderItem folder => new(folder.DiskPath!, DisplayPath.WithSlashes(given).TrimEnd('/'), folder.Name),
        { } file when Unpacker.IsArchive(file) =>
            new(UnpackedCopy.Of(given, cache), given, Unpacker.Stem(file.Name)) { IsConfined = true },
        null => throw new BadInputException($"{given}: there is no such folder."),
        _ => throw new BadInputException($"{given}: a task is a folder, or a zip of one."),
    };

    public static string Join(string folder, string name) => folder.Length == 0 ? name : $"{folder}/{name}";

    public string Show(string path) => path.Length == 0 ? Shown : Shown == "." ? path : $"{Shown}/{path}";

    public BadInputException Error(string path, string cause) => new($"{Show(path)}: {cause}");

    public bool HasFile(string path) => File.Exists(Path.Combine(Root, path));

    public bool HasFolder(string path) => Directory.Exists(Path.Combine(Root, path));

    /// <summary>The folder inside it, if it holds nothing else.</summary>
    public TaskTree? Unwrap() => List("") is [{ IsFolder: true } only]
        && new DirectoryInfo(Path.Combine(Root, only.Path)) is { LinkTarget: null } inner
            ? this with { Root = inner.FullName, Shown = Show(only.Path), Name = IsConfined ? only.Name : Name }
            : null;

    /// <summary>The real path of what is there, or is linked to from there.</summary>
    public string Resolve(string path)
    {
        var real = RealPath.Of(Path.Combine(Root, path));
        return real is null ? throw Error(path, "its links go in a circle.")
            : IsConfined && real != RealRoot && !DisplayPath.IsBelow(RealRoot, real)
                ? throw Error(path, "it leads outside the task. Put a copy in its place.")
            : Path.Exists(real) ? real
            : new FileInfo(Path.Combine(Root, path)).LinkTarget is { } target
                ? throw Error(path, $"it is a link to {target}, which is missing.")
            : throw Error(path, "there is no such file.");
    }

    /// <summary>What a folder holds, by name, without litter. A folder that is missing holds nothing.</summary>
    public List<Entry> List(string folder) => !HasFolder(folder) ? [] :
    [
        .. ((FolderItem)Item.OnDisk(Resolve(folder))!).List()
            .Where(item => !item.IsLitter)
            .Select(item => new Entry(item.Name, Join(folder, item.Name), item is FolderItem)),
    ];

    /// <summary>The paths of all files under a folder.</summary>
    public List<string> Walk(string folder)
    {
        var (files, seen) = (new List<string>(), 0);
        Add(folder);
        return files;

        void Add(string inner)
        {
            RequireShallow(inner);
            foreach (var entry in List(inner))
            {
                if (++seen > MaxFiles)
                {
                    throw Error(folder, $"it holds more than {MaxFiles} files.");
                }

                if (entry.IsFolder)
                {
                    Add(entry.Path);
                }
                else
                {
                    files.Add(entry.Path);
                }
            }
        }
    }

    public void RequireShallow(string folder)
    {
        if (folder.Count('/') > MaxDepth)
        {
            throw Error(folder, $"folders lie more than {MaxDepth} deep here. A link may lead back to its own folder.");
        }
    }

    public string ReadText(string path, string lineComment = "#") =>
        ((FileItem)Item.OnDisk(Resolve(path))!).ReadText(Show(path), warn: null, lineComment);

    /// <summary>A map without keys if the file is missing or empty.</summary>
    public YamlValue ReadYaml(string path) =>
        YamlFile.Parse(Show(path), HasFile(path) ? ReadText(path) : "", mayBeEmpty: true);

    internal sealed record Entry(string Name, string Path, bool IsFolder);
}
