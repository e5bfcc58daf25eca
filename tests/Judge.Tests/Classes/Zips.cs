using System.IO.Compression;
using System.Text;

namespace Judge.Tests.Classes;

internal static class Zips
{
    /// <param name="entries">Each path, with a text or with bytes.</param>
    public static byte[] Of(params IEnumerable<(string Path, object Content)> entries) => Of(null, entries);

    /// <param name="names">The encoding of the names, which is then not marked.</param>
    /// <param name="entries">Each path, with a text or with bytes.</param>
    public static byte[] Of(Encoding? names, params IEnumerable<(string Path, object Content)> entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (path, content) in entries)
            {
                using var entry = zip.CreateEntry(path, CompressionLevel.NoCompression).Open();
                entry.Write(content as byte[] ?? Encoding.UTF8.GetBytes((string)content));
            }
        }

        return bytes.ToArray();
    }
}
