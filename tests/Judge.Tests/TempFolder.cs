namespace Judge.Tests;

/// <summary>
/// A folder for one test's files. Its name has a space, an accent and brackets, so that every test tries those.
/// </summary>
internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("judge [é] ").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>
    /// Replaces text that must be there, and keeps the file's time stamp, which the judge must not rely on.
    /// </summary>
    public void Edit(string name, string old, string replacement)
    {
        var (text, written) = (File.ReadAllText(this[name]), File.GetLastWriteTimeUtc(this[name]));
        text.ShouldContain(old);
        File.WriteAllText(this[name], text.Replace(old, replacement, StringComparison.Ordinal));
        File.SetLastWriteTimeUtc(this[name], written);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
