using Judge.Tests.Commands;
using Judge.Tests.Verdicts;
using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Judge.Tests.LongestFirst", "Judge.Tests")]

namespace Judge.Tests;

/// <summary>
/// Starts the two classes that take minutes before all others, so that neither is left at the end with a core idle.
/// </summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly Type[] Longest = [typeof(VerdictTests), typeof(ShippedSolutionsTests)];

    // A class's own collection has a name that ends with the class's.
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(collection =>
            Array.Exists(Longest, type => collection.DisplayName.EndsWith(type.FullName!, StringComparison.Ordinal)));
}
