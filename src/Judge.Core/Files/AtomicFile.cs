namespace Judge.Core.Files;

/// <summary>
/// Writes a file so that a reader, or a crash, finds either all of the old content or all of the new.
/// </summary>
internal static class AtomicFile
{
    private const string TemporarySuffix = ".judge-tmp";

    /// <param name="path">The file. Its folder is made if it is missing.</param>
    /// <param name="write">Writes the content.</param>
    /// <param name="durable">
    /// Whether to wait for the disk. Files that are checked by hash and can be made again need not.
    /// </param>
    public static void Write(string path, Action<Stream> write, bool durable = true)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var temporary = Path.Combine(folder, $".{Guid.NewGuid():N}{TemporarySuffix}");
        Directory.CreateDirectory(folder);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(flushToDisk: durable);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (IOException error)
        {
            throw new IOException(error.Message.Replace(temporary, path, StringComparison.Ordinal), error);
        }
        catch (ArgumentOutOfRangeException error) when (error.ParamName == "value")
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"The file is larger than the system allows: '{path}'", error);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static void Write(string path, byte[] content, bool durable = true) =>
        Write(path, stream => stream.Write(content), durable);

    /// <summary>Removes what killed writers left in a folder. The caller must be its only writer.</summary>
    public static void RemoveLeftovers(string folder)
    {
        foreach (var file in Directory.EnumerateFiles(folder, ".*" + TemporarySuffix))
        {
            File.Delete(file);
        }
    }
}
