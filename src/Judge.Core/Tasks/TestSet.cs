namespace Judge.Core.Tasks;

/// <summary>The tests that a solution is judged on.</summary>
/// <param name="Tests">Each test once, in the order in which they are run.</param>
/// <param name="Hash">SHA-256 over their names, inputs and answers.</param>
internal sealed record TestSet(IReadOnlyList<SharedTest> Tests, string Hash);
