using Judge.Core.Languages;
using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>The limits per test, which may give a language another time.</summary>
/// <param name="Usual">Those of every language that is not named.</param>
/// <param name="TimesMs">Times by a language's id or family.</param>
internal sealed record TaskLimits(Limits Usual, IReadOnlyDictionary<string, long> TimesMs)
{
    public Limits For(Language language) =>
        TimesMs.TryGetValue(language.Id, out var timeMs) || TimesMs.TryGetValue(language.Family, out timeMs)
            ? Usual with { TimeMs = timeMs }
            : Usual;

    /// <summary>Replaces the time, the memory or both, for all languages alike.</summary>
    public TaskLimits With(long? timeMs, long? memoryKb) => new(
        new(timeMs ?? Usual.TimeMs, memoryKb ?? Usual.MemoryKb),
        timeMs is null ? TimesMs : new Dictionary<string, long>());
}
