using System.Globalization;
using System.Text;
using Judge.Core.Records;
using Judge.Core.Tasks;
using Judge.Core.Tasks.Checking;
using Judge.Sdk;

namespace Judge.Core.Authoring.Exporting;

/// <summary>Looks for an output on which two checkers differ. Finding none is evidence, and no proof.</summary>
internal static class CheckerComparison
{
    private const int MaxTests = 60;
    private const int MaxShownLength = 40;

    /// <summary>Returns a sentence on the first difference; null if there is none.</summary>
    /// <param name="own">The task's checker.</param>
    /// <param name="other">What is to stand in for it.</param>
    /// <param name="mayReadInput">Whether the other can know what the input says.</param>
    /// <param name="set">The tests, of which the smallest are tried.</param>
    /// <param name="jobs">How many at once.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static async Task<string?> FindDifferenceAsync(
        IOutputChecker own, IOutputChecker other, bool mayReadInput, TestSet set, Jobs jobs,
        CancellationToken cancellation)
    {
        var subtasks = set.Tests.SelectMany(test => test.Names.Keys).Distinct().ToList();
        var tests = subtasks
            .SelectMany(id => set.Tests.Where(test => test.Names.ContainsKey(id))
                .OrderBy(test => test.Case.InputBytes)
                .Take(Math.Max(MaxTests / subtasks.Count, 3)))
            .Distinct()
            .ToList();
        var differences = await jobs.MapAsync(tests, "Comparing checkers", CompareAsync, cancellation);
        return differences.OfType<string>().FirstOrDefault();

        async Task<string?> CompareAsync(SharedTest test)
        {
            var (ids, hasReadInput) = (test.Names.Keys.ToList(), false);
            var watched = new TestCase(test.Case.InputBytes, ReadInputAsync, test.Case.ReadAnswerAsync);
            var neighbour = tests[(tests.IndexOf(test) + 1) % tests.Count];
            foreach (var output in Variations(await TextOfAsync(test)).Append(await TextOfAsync(neighbour)).Distinct())
            {
                var first = await own.CheckAsync(watched, ids, Encoding.UTF8.GetBytes(output), cancellation);
                var second = await other.CheckAsync(test.Case, ids, Encoding.UTF8.GetBytes(output), cancellation);
                foreach (var id in ids.Where(id => Describe(first[id]) != Describe(second[id])))
                {
                    var shown = string.Join(' ', Attempt.Tokens(output[..Math.Min(output.Length, MaxShownLength)]));
                    return $"on {test.Names[id]} in subtask {id}, `{shown}` gets {Describe(first[id])} from the "
                        + $"class, and {Describe(second[id])} from {(mayReadInput ? "the program" : "the tokens")}.";
                }
            }

            return hasReadInput && !mayReadInput ? "it reads the input." : null;

            Task<byte[]> ReadInputAsync(CancellationToken token)
            {
                hasReadInput = true;
                return test.Case.ReadInputAsync(token);
            }
        }

        async Task<string> TextOfAsync(SharedTest test) =>
            Encoding.UTF8.GetString(await test.Case.ReadAnswerAsync(cancellation));
    }

    private static string Describe(Check check) =>
        check is { Verdict: Verdict.AC, Credit: { } credit } ? Points.Write(credit.Value) : $"{check.Verdict}";

    /// <summary>The answer, and outputs near it that a lenient rule would take.</summary>
    private static IEnumerable<string> Variations(string answer)
    {
        var tokens = Attempt.Tokens(answer);
        string[] whole =
        [
            answer, "", answer.ToUpperInvariant(), answer.ToLowerInvariant(), answer + " 0\n",
            string.Join('\n', tokens), string.Join(' ', tokens), string.Join(' ', Enumerable.Reverse(tokens)),
        ];
        return whole.Concat(
            from index in tokens.Length == 0 ? [] : new[] { 0, tokens.Length - 1 }
            from near in Near(tokens[index])
            select string.Join(' ', [.. tokens[..index], near, .. tokens[(index + 1)..]]));
    }

    private static IEnumerable<string> Near(string token) =>
        Points.Parse(token) is { } number
            ? new[] { number + 1, number - 1, number + 0.0000000001m, 0, 1 }
                .Select(each => each.ToString(CultureInfo.InvariantCulture))
                .Append("0" + token)
            : [token + "x", token[1..]];
}
