namespace Judge.Core.Languages;

/// <summary>A solution that has been found, and not read yet.</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Paths">Its files.</param>
/// <param name="Language">Its language, if that is plain.</param>
/// <param name="Read">Reads it, or throws a <see cref="BadInputException"/> that says why it is no solution.</param>
internal sealed record SolutionFiles(string Name, IReadOnlyList<string> Paths, Language? Language, Func<Solution> Read);
