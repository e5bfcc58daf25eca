using Judge.Core.Languages;

namespace Judge.Core.Classes.Handins;

/// <summary>Splits a student's files of one language into attempts.</summary>
internal sealed class AttemptFinder
{
    private readonly Language language;
    private readonly List<Outline> files;
    private readonly HashSet<Outline> untouched;
    private readonly Dictionary<Outline, List<Outline>> needs;

    /// <param name="language">The language.</param>
    /// <param name="sources">Its sources and headers.</param>
    /// <param name="assignment">What the task gave out.</param>
    public AttemptFinder(Language language, IEnumerable<SourceFile> sources, Assignment assignment)
    {
        this.language = language;
        files = [.. sources.Select(file => new Outline(file, language, assignment.Functions))];
        untouched = [.. files.Where(file => assignment.IsStarter(file.File))];
        needs = files.ToDictionary(file => file, ProvidersOf);
    }

    /// <summary>Whether the student has written nothing of this language.</summary>
    public bool IsUntouched => files.TrueForAll(file => untouched.Contains(file) || file.IsEmpty);

    /// <summary>Those that have the task's function come first, and then those that have a program's start.</summary>
    public IEnumerable<(Attempt Attempt, int Likelihood)> Find()
    {
        var own = files.FindAll(file => !file.IsHeader && (IsUntouched || !untouched.Contains(file)));
        own = own.Exists(file => !file.IsEmpty) ? own.FindAll(file => !file.IsEmpty) : own;
        var definers = own.FindAll(file => file.DefinesFunction);
        var used = own.SelectMany(Closure, (user, file) => (user, file)).Where(use => use.user != use.file)
            .ToHashSet();

        // Beside the function, a file that calls it is only the student's trial of it.
        var others = own.Except(definers)
            .Where(file => definers.Count == 0 || !file.MentionsFunction)
            .Where(file => file.HasMain || own.TrueForAll(
                user => !used.Contains((user, file)) || used.Contains((file, user))));
        List<Outline> leads = [.. definers, .. others];
        return leads.Select(lead => (
            new Attempt(lead.File, language, [.. Closure(lead).Select(file => file.File)], Selections(lead, leads)),
            lead.DefinesFunction ? 2 : lead.HasMain ? 1 : 0));
    }

    private static int SharedLength(Outline first, Outline second) =>
        first.Folder == second.Folder ? int.MaxValue : first.Folder.AsSpan().CommonPrefixLength(second.Folder);

    /// <summary>Where several files have a name that it needs, the nearest is meant, and no rival.</summary>
    private List<Outline> ProvidersOf(Outline user) =>
    [
        .. files.Where(other => !(user.DefinesFunction && other.DefinesFunction && user.Rivals(other)
                && !user.Needs(other).Contains(Path.GetFileName(other.File.Name))))
            .SelectMany(user.Needs, (other, name) => (other, name))
            .GroupBy(need => need.name, need => need.other)
            .Select(same => same
                .OrderBy(untouched.Contains)
                .ThenBy(user.Rivals)
                .ThenByDescending(other => SharedLength(user, other))
                .First())
            .Distinct(),
    ];

    private HashSet<Outline> Closure(Outline lead)
    {
        HashSet<Outline> reached = [lead];
        for (var waiting = new Queue<Outline>(reached); waiting.TryDequeue(out var next);)
        {
            needs[next].Where(reached.Add).ToList().ForEach(waiting.Enqueue);
        }

        return reached;
    }

    private IEnumerable<IReadOnlyList<SourceFile>> Selections(Outline lead, List<Outline> leads)
    {
        var core = Closure(lead);
        var optional = files.FindAll(file => !core.Contains(file) && !untouched.Contains(file));
        var compatible = optional.FindAll(file => !core.Any(file.Rivals));

        // What has no rival is judged as the student's own tools would build it: with all files.
        if (lead.DefinesFunction && !files.Exists(file => file != lead && file.DefinesFunction))
        {
            yield return With(compatible);
        }

        yield return With([]);
        var folders = lead.Folder.Index().Where(place => place.Item == '/')
            .Select(place => lead.Folder[..(place.Index + 1)]).Reverse().Append("");
        foreach (var folder in folders)
        {
            bool IsNear(Outline file) => file.Folder.StartsWith(folder, StringComparison.Ordinal);
            yield return With(compatible.Where(IsNear));
            yield return With(compatible.Where(IsNear).Where(file => !file.MentionsFunction && !file.HasMain));
            yield return With(optional.Where(IsNear).Except(leads));
        }

        yield return [lead.File];

        List<SourceFile> With(IEnumerable<Outline> more) =>
            [.. files.Intersect(core.Concat(more)).Select(file => file.File)];
    }
}
