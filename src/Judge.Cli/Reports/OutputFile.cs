using Judge.Core;
using Judge.Core.Files;
using Judge.Core.Languages;
using Judge.Core.Processes;

namespace Judge.Cli.Reports;

/// <summary>A file that the user has asked for, such as <c>--output</c>.</summary>
internal sealed class OutputFile
{
    private OutputFile(string name) => Name = name;

    public string Name { get; }

    // Links, devices and pipes must not be replaced. .NET cannot tell the last two from files, but they have no length.
    private bool IsWrittenInPlace => new FileInfo(Name) is { LinkTarget: not null } or { Exists: true, Length: 0 };

    /// <param name="path">The file.</param>
    /// <param name="example">A name that suits what will be written.</param>
    /// <param name="languages">Tell which files are sources.</param>
    /// <param name="role">What a refusal calls it.</param>
    public static OutputFile Checked(string path, string example, LanguageCatalog languages, string role = "--output")
    {
        if (path.Length == 0)
        {
            throw new BadInputException($"{role} is empty. Name a file, such as {example}.");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new BadInputException($"{path}: {role} needs a file, but this is a folder. Name a file in it.");
        }

        // `run --output *.cs` would otherwise destroy the first solution.
        if (DescribeKind(path, languages) is { } kind && kind != DescribeKind(example, languages))
        {
            throw new BadInputException($"{path}: {role} names {kind}. Name another, such as {example}.");
        }

        try
        {
            var file = new OutputFile(path);
            file.Probe();
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{path}: {role} cannot be written. {error.Message}");
        }
    }

    public static bool AreSame(string? first, string second) =>
        !string.IsNullOrEmpty(first) && Resolve(first) == Resolve(second);

    public void Write(Action<Stream> write)
    {
        try
        {
            if (IsWrittenInPlace)
            {
                using var stream = new FileStream(Name, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
                write(stream);
            }
            else
            {
                AtomicFile.Write(Name, stream => write(WithOldPermissions((FileStream)stream)));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JudgeFailureException($"{Name}: the report could not be written. {error.Message}", error);
        }
    }

    private static string Resolve(string path) =>
        SearchPath.RealFile(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))).FullName;

    // The kinds of file that people write, and that a slip on the command line must not replace.
    private static string? DescribeKind(string path, LanguageCatalog languages) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".yaml" or ".yml" or ".sha256" => "a task's file",
            ".in" or ".ans" => "a test's file",
            _ => languages.IsSourceOrHeader(path) ? "a source file" : null,
        };

    // A gradebook that was private stays private.
    private FileStream WithOldPermissions(FileStream replacement)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(Name))
        {
            File.SetUnixFileMode(replacement.SafeFileHandle, File.GetUnixFileMode(Name));
        }

        return replacement;
    }

    private void Probe()
    {
        // Opening a named pipe would wait for its reader, and closing it would end the reader's input.
        if (IsWrittenInPlace)
        {
            return;
        }

        if (File.Exists(Name))
        {
            File.OpenHandle(Name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }

        var folder = new FileInfo(Name).Directory!;
        while (!Path.Exists(folder.FullName) && folder.Parent is { } parent)
        {
            folder = parent;
        }

        if (!folder.Exists)
        {
            throw new IOException($"{folder.FullName} is not a folder.");
        }

        try
        {
            var probe = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}");
            File.OpenHandle(probe, FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"No file can be made in {folder.FullName}.", error);
        }
    }
}
