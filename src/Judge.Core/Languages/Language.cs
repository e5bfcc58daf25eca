using Judge.Core.Files.Yaml;
using Judge.Core.Processes;
using Judge.Core.Records;

namespace Judge.Core.Languages;

/// <summary>
/// The seam for languages: from a solution to a program that can be executed. Each has a folder here, and a line in
/// <see cref="LanguageCatalog"/>. No code outside them asks which language it has.
/// </summary>
internal abstract class Language
{
    /// <summary>Its name for <c>--language</c> and in stored runs.</summary>
    public abstract string Id { get; }

    /// <summary>Its name for people.</summary>
    public abstract string Title { get; }

    /// <summary>Its name in a task's files, which the versions of a language share.</summary>
    public virtual string Family => Id;

    /// <summary>The endings of its sources' names, in lower case.</summary>
    public abstract IReadOnlyList<string> Extensions { get; }

    /// <summary>The endings of files that sources may include, and that are no solution by themselves.</summary>
    public virtual IReadOnlyList<string> HeaderExtensions => [];

    public virtual string LineComment => "//";

    /// <summary>Whether its compiler takes no-break and invisible spaces as it takes plain ones.</summary>
    public virtual bool TakesAnySpace => false;

    /// <summary>Whether <see cref="ListMutationsAsync"/> is of any use.</summary>
    public virtual bool HasMutations => false;

    /// <summary>A whole program that prints something, for <c>doctor</c> to try.</summary>
    public abstract string? Example { get; }

    public Solution? ExampleSolution => Example is null ? null : Solution.OfOneFile(
        "example" + Extensions[0], this, Example);

    public static bool HasExtension(string path, IEnumerable<string> extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads a signature that a task gives for the contestant's function.</summary>
    public virtual FunctionForm ReadForm(YamlValue value) =>
        throw value.Error($"{Title} solutions are whole programs, so they have no signature.");

    /// <summary>Names what this machine judges it with.</summary>
    /// <exception cref="JudgeFailureException">That is missing. The message says what to install.</exception>
    public abstract Task<string> DescribeToolsAsync();

    /// <exception cref="JudgeFailureException">This machine cannot. The message says what to install.</exception>
    public abstract Task<Build> BuildAsync(Solution solution, Contract contract, CancellationToken cancellation);

    /// <summary>A hint that a solution is about to be built.</summary>
    public virtual void ExpectBuild()
    {
        if (OperatingSystem.IsLinux())
        {
            Nursery.Common.Prestart();
        }
    }

    /// <summary>A hint that a program is about to be executed by so many jobs.</summary>
    public virtual void ExpectExecutions(Limits limits, int jobs)
    {
    }

    /// <summary>The slips that a person could make in a source.</summary>
    public virtual Task<Mutation[]> ListMutationsAsync(SourceFile source, CancellationToken cancellation) =>
        Task.FromResult<Mutation[]>([]);
}
