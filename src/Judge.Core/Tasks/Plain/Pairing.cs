using Judge.Core.Files.Trees;
using Judge.Core.Text;

namespace Judge.Core.Tasks.Plain;

/// <summary>Finds each input's answer among the files of a folder.</summary>
/// <param name="Pairs">All inputs, in natural order, each with its answer if it has one.</param>
/// <param name="Unused">The answers that no input has, and other files that may hold tests.</param>
/// <param name="Clashes">Inputs that would have the same answer as another.</param>
internal sealed record Pairing(
    IReadOnlyList<(TestFileName Input, TestFileName? Answer)> Pairs, IReadOnlyList<string> Unused,
    IReadOnlyList<string> Clashes)
{
    private static readonly string[] ProseNames =
    [
        "readme", "license", "licence", "copying", "makefile", "statement", "problem", "task", "description", "notes",
        "cmakelists", "requirements",
    ];

    public static Pairing Of(IReadOnlyList<string> paths)
    {
        var names = paths.Select(TestFileName.Parse).OfType<TestFileName>().ToList();
        var answers = names.FindAll(name => name.IsInput == false);
        var byKey = answers.OrderBy(answer => answer.Doubt).ToLookup(answer => answer.Key);
        var inputs = names.FindAll(name => name.IsInput == true);

        // Such as 01 beside 01.a.
        var inputKeys = inputs.Select(input => input.Key).ToHashSet();
        var unsaid = names.FindAll(name => name.IsInput is null && !inputKeys.Contains(name.Key));
        var patterns = unsaid.Where(name => byKey.Contains(name.Key)).Select(PatternOf).ToHashSet();
        inputs.AddRange(unsaid.Where(name => patterns.Contains(PatternOf(name))));
        inputKeys.UnionWith(inputs.Select(input => input.Key));

        var loneAnswers = answers.Where(answer => !inputKeys.Contains(answer.Key)).ToLookup(answer => answer.LooseKey);
        var pairs = inputs.OrderNaturally(input => input.Path)
            .Select(input => (Input: input, Answer: AnswerTo(input)))
            .ToList();
        var used = pairs.SelectMany(pair => new[] { pair.Input.Path, pair.Answer?.Path }).ToHashSet();
        return new(
            pairs,
            [
                .. names.Where(name => !used.Contains(name.Path))
                    .Where(name => name.IsInput is not null || !ProseNames.Contains(name.Key.Split('/')[^1]))
                    .Select(name => name.Path)
                    .Concat(paths.Where(path => Unpacker.IsArchiveName(path)))
                    .OrderNaturally(path => path),
            ],
            [
                .. pairs.Where(pair => pair.Answer is not null)
                    .GroupBy(pair => pair.Answer!.Path, pair => pair.Input.Path)
                    .Where(same => same.Count() > 1)
                    .SelectMany(same => same),
            ]);

        // 1-2.in and 1.2.in have one key, so the answer that is spelt most like the input is meant.
        TestFileName? AnswerTo(TestFileName input) =>
            byKey[input.Key].MaxBy(answer => (-answer.Doubt, Likeness(input, answer)))
            ?? (loneAnswers[input.LooseKey].ToList() is [var only] ? only : null);
    }

    /// <summary>What 01 and 02 have in common, so that both are inputs if either has an answer.</summary>
    private static string PatternOf(TestFileName name) =>
        string.Concat(name.Path.Where(sign => !char.IsAsciiDigit(sign)));

    private static bool Likeness(TestFileName input, TestFileName answer) =>
        Path.GetFileNameWithoutExtension(input.Path) == Path.GetFileNameWithoutExtension(answer.Path);
}
