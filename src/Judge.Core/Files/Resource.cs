namespace Judge.Core.Files;

internal static class Resource
{
    /// <summary>Reads a text file that is embedded in this assembly.</summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
