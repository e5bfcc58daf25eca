using Judge.Core.Files;
using Judge.Core.Languages.C;
using Judge.Core.Languages.CSharp;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Core.Text;

namespace Judge.Core.Languages;

/// <summary>All languages, and the owner of the processes that they keep. Making one starts nothing.</summary>
internal sealed class LanguageCatalog : IAsyncDisposable
{
    public LanguageCatalog(JudgeHome home, SandboxState sandbox)
    {
        var workshop = new Workshop(home.Cache, sandbox);
        CSharp = new(new(home.Cache), sandbox);
        BuiltIn = [CSharp, .. GccLanguage.All(workshop)];
    }

    /// <summary>Of those that share an extension, the first is the default.</summary>
    public IReadOnlyList<Language> All => BuiltIn;

    /// <summary>Those that are written in C#, and so can take functions.</summary>
    public IReadOnlyList<Language> BuiltIn { get; }

    /// <summary>The language of a task's own code.</summary>
    public CSharpLanguage CSharp { get; }

    /// <summary>All extensions of sources, for a message.</summary>
    public string ExtensionList => Quantity.List([.. All.SelectMany(language => language.Extensions).Distinct()], "or");

    /// <summary>The default language of a source; null for any other file.</summary>
    public Language? Of(string path) =>
        All.FirstOrDefault(language => Language.HasExtension(path, language.Extensions));

    public bool IsSourceOrHeader(string path) =>
        All.Any(language => Language.HasExtension(path, [.. language.Extensions, .. language.HeaderExtensions]));

    public ValueTask DisposeAsync() => CSharp.DisposeAsync();
}
