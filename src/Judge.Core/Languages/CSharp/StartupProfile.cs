using Judge.Core.Languages.Shared;
using Judge.Core.Processes;

namespace Judge.Core.Languages.CSharp;

/// <summary>
/// The runtime's list of the methods that Roslyn needs for its first solution. With it, a second core prepares them
/// ahead. The runtime rewrites its list in place, and a torn one can crash it, so each compiler gets a private copy.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly ScratchFile copy = new();
    private readonly CompileCache cache;
    private readonly string key;
    private bool isWanted;

    public StartupProfile(CompileCache cache, string key)
    {
        (this.cache, this.key) = (cache, key);
        var known = cache.TryGet(key);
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
            cache.Put(key, copy.Read(0, copy.Length));
        }

        isWanted = false;
    }

    public void Dispose() => copy.Dispose();
}
