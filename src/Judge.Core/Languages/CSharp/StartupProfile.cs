using Judge.Core.Files;
using Judge.Core.Processes;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The runtime's list of the methods that Roslyn needs for its first solution. With it, a second core prepares them
/// ahead. The runtime rewrites its list in place, and a torn one can crash it, so each compiler gets a private copy.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly ScratchFile copy = new();
    private readonly Cache cache;
    private readonly string key = Sha256.Of("profile", Roslyn.Version);
    private bool isWanted;

    public StartupProfile(Cache cache)
    {
        this.cache = cache;
        var known = cache.TryRead(Shelf.Compiled, key);
        isWanted = known is null;
        if (known?.Length < ScratchFile.MaxBytes)
        {
            copy.Replace(known);
        }
    }

    public string Path => copy.Path;

    /// <summary>Call it after each reply. The list ends at the first, and is kept if that was a typical one.</summary>
    public void Note(bool compiledSolution)
    {
        if (isWanted && compiledSolution && copy.Length > 0 && copy.Length < ScratchFile.MaxBytes)
        {
            cache.TryWrite(Shelf.Compiled, key, copy.Read(0, copy.Length));
        }

        isWanted = false;
    }

    public void Dispose() => copy.Dispose();
}
