using Judge.Core.Files;

namespace Judge.Core.Languages.Shared;

/// <summary>Compiled code by the hash of all that went into it. It holds no verdicts.</summary>
internal sealed class CompileCache(string cacheFolder)
{
    private readonly string folder = Path.Combine(cacheFolder, "compiled");

    public byte[]? TryGet(string key) => SealedFile.TryRead(Path.Combine(folder, key));

    public void Put(string key, byte[] content)
    {
        try
        {
            SealedFile.Write(Path.Combine(folder, key), content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On a full or read-only disk the next run compiles again.
        }
    }
}
