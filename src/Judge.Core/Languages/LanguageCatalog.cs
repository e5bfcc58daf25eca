using Judge.Core.Files;
using Judge.Core.Languages.C;
using Judge.Core.Languages.CSharp;
using Judge.Core.Languages.Declared;
using Judge.Core.Languages.Java;
using Judge.Core.Languages.Python;
using Judge.Core.Languages.Shared;
using Judge.Core.Processes;
using Judge.Core.Text;

namespace Judge.Core.Languages;

/// <summary>
/// All languages, and the owner of the processes that they keep. Making one starts and reads nothing.
/// </summary>
internal sealed class LanguageCatalog : IAsyncDisposable
{
    private readonly Lazy<List<Language>> declared;

    /// <param name="home">Has the user's own languages.</param>
    /// <param name="cache">Keeps what is compiled.</param>
    /// <param name="sandbox">Whether programs and compilers are confined.</param>
    /// <param name="residence">How long an idle compiler stays. If zero, no process outlives the judge.</param>
    public LanguageCatalog(JudgeHome home, Cache cache, SandboxState sandbox, TimeSpan residence)
    {
        var workshop = new Workshop(cache, sandbox);
        CSharp = new(cache, sandbox, residence);
        var gcc = GccLanguage.All(workshop, new(cache, sandbox, mayMake: residence > TimeSpan.Zero));
        BuiltIn = [CSharp, .. gcc, new JavaLanguage(workshop), .. PythonLanguage.All(workshop)];
        declared = new(() => [.. DeclaredLanguage.All(home.Languages, workshop).Select(RefuseTakenName)]);

        Language RefuseTakenName(Language added) =>
            Named(BuiltIn, added.Id) is null ? added : throw new BadInputException(
                $"{home.Languages}: `{added.Id}` is a language of the judge's own. Give its file another name.");
    }

    /// <summary>The language of a task's own code.</summary>
    public CSharpLanguage CSharp { get; }

    /// <summary>Those that are not declared in YAML. Only they can take a function.</summary>
    public IReadOnlyList<Language> BuiltIn { get; }

    /// <summary>
    /// Of those that share an extension or a family, the first is the default. The YAML files are read only when a
    /// search gets to them.
    /// </summary>
    public IEnumerable<Language> All => BuiltIn.Concat(new[] { declared }.SelectMany(lazy => lazy.Value));

    /// <summary>All extensions of sources, for a message.</summary>
    public string ExtensionList => Quantity.List([.. All.SelectMany(language => language.Extensions).Distinct()], "or");

    /// <summary>The default language of a source; null for any other file.</summary>
    public Language? Of(string path) =>
        All.FirstOrDefault(language => Language.HasExtension(path, language.Extensions));

    /// <summary>The language of an id, or the default one of a family; null if there is none.</summary>
    public Language? Find(string name) => Named(All, name);

    /// <summary>The language that <c>--language</c> names.</summary>
    public Language Choose(string name) => Find(name) ?? throw new BadInputException(
        $"there is no language `{name}`. The languages are: {string.Join(", ", All.Select(language => language.Id))}.");

    public bool IsSourceOrHeader(string path) =>
        All.Any(language => Language.HasExtension(path, [.. language.Extensions, .. language.HeaderExtensions]));

    public ValueTask DisposeAsync() => CSharp.DisposeAsync();

    private static Language? Named(IEnumerable<Language> languages, string name) => languages.FirstOrDefault(
        language => new[] { language.Id, language.Family }.Contains(name, StringComparer.OrdinalIgnoreCase));
}
