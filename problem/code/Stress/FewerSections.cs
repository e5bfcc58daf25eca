using RollerCoaster.Rides;

namespace RollerCoaster.Stress;

/// <summary>Lists inputs with fewer sections than a given one, those with the fewest first.</summary>
internal static class FewerSections
{
    // Each candidate costs a run of the solution, so a large input is cut only into coarse chunks.
    private const int MaxForSingles = 256;
    private const int CoarseChunks = 16;
    private const int MaxForPairs = 16;

    public static IEnumerable<Section[]> From(Section[] sections) =>
        WithoutChunks(sections).Concat(WithPairsContracted(sections))
            .Where(candidate => candidate.Length >= Bounds.MinSections);

    private static IEnumerable<Section[]> WithoutChunks(Section[] sections)
    {
        var n = sections.Length;
        Section[]? ride = null;
        for (var size = n / 2; size >= (n <= MaxForSingles ? 1 : n / CoarseChunks); size /= 2)
        {
            for (var start = 0; start < n; start += size)
            {
                yield return [.. sections[..start], .. sections[Math.Min(start + size, n)..]];
            }

            // Dropping a section upsets the balance. Making one section of a stretch of an optimal ride does not.
            ride ??= [.. RideBuilder.Build(sections).Select(step => sections[step.Section])];
            for (var start = 0; start < n - 1; start += size)
            {
                var last = Math.Min(start + size, n - 1);
                yield return [.. ride[..start], Contract(ride[start], ride[last]), .. ride[(last + 1)..]];
            }
        }
    }

    private static IEnumerable<Section[]> WithPairsContracted(Section[] sections) =>
        from first in Enumerable.Range(0, sections.Length <= MaxForPairs ? sections.Length : 0)
        from second in Enumerable.Range(0, sections.Length)
        where first != second
        select sections
            .Select((section, i) => i == first ? Contract(section, sections[second]) : section)
            .Where((_, i) => i != second)
            .ToArray();

    private static Section Contract(Section first, Section last) => new(first.Limit, last.Exit);
}
