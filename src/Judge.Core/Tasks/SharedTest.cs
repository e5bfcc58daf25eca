namespace Judge.Core.Tasks;

/// <summary>A test, with the name that it has in each subtask that it is in.</summary>
internal sealed record SharedTest(TestCase Case, IReadOnlyDictionary<int, string> Names);
