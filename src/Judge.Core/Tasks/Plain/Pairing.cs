using Judge.Core.Text;

namespace Judge.Core.Tasks.Plain;

/// <summary>Finds each input's answer among the files of a folder.</summary>
/// <param name="Pairs">All inputs, in natural order, each with its answer if it has one.</param>
/// <param name="Unused">The answers that no input has, and other files that look like tests.</param>
/// <param name="Clashes">Inputs that would have the same answer as another.</param>
internal sealed record Pairing(
    IReadOnlyList<(TestFileName Input, TestFileName? Answer)> Pairs, IReadOnlyList<string> Unused,
    IReadOnlyList<string> Clashes)
{
    public static Pairing Of(IEnumerable<string> paths)
    {
        var names = paths.Select(TestFileName.Parse).OfType<TestFileName>().ToList();
        var answers = names.FindAll(name => name.IsInput == false);
        var byKey = answers.OrderBy(answer => answer.Doubt).ToLookup(answer => answer.Key);
        var inputs = names.FindAll(name => name.IsInput == true);

        // Such as 01 beside 01.a.
        var inputKeys = inputs.Select(input => input.Key).ToHashSet();
        inputs.AddRange(
            names.Where(name => name.IsInput is null && byKey.Contains(name.Key) && !inputKeys.Contains(name.Key)));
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
                    .Where(name => name.IsInput is not null || name.Key.Split('/')[^1].Any(char.IsAsciiDigit))
                    .Select(name => name.Path)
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

    private static bool Likeness(TestFileName input, TestFileName answer) =>
        Path.GetFileNameWithoutExtension(input.Path) == Path.GetFileNameWithoutExtension(answer.Path);
}
