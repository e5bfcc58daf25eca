namespace Judge.Core.Files;

internal static class Resource
{
    public static IEnumerable<string> NamesUnder(string prefix) => typeof(Resource).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    /// <summary>Reads a text file that is embedded in this assembly.</summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
