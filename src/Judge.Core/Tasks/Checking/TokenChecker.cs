using System.Text;
using Judge.Core.Files;
using Judge.Core.Records;

namespace Judge.Core.Tasks.Checking;

/// <summary>Compares an output with the answer by a <see cref="TokenRule"/>.</summary>
/// <param name="ruleFor">Gives the rule, from a test's arguments.</param>
/// <param name="decodes">Whether an output may have a byte order mark, and be in UTF-16 with one.</param>
internal sealed class TokenChecker(Func<IReadOnlyList<string>, TokenRule> ruleFor, bool decodes) : IOutputChecker
{
    public TokenChecker(TokenRule rule)
        : this(_ => rule, decodes: true)
    {
    }

    public TokenRule UsualRule => ruleFor([]);

    public async Task<Dictionary<int, Check>> CheckAsync(
        TestCase test, IReadOnlyList<int> subtasks, byte[] output, CancellationToken cancellation)
    {
        if (decodes && output is [0xEF or 0xFE or 0xFF, ..] && TextFile.DecodeOutput(output) is { } text)
        {
            output = Encoding.UTF8.GetBytes(text);
        }

        var fault = ruleFor(test.CheckerArguments).FindDifference(await test.ReadAnswerAsync(cancellation), output);
        return subtasks.ToDictionary(id => id, _ => fault is null ? Check.Accepted : new(Verdict.WA, fault));
    }

    public ValueTask DisposeAsync() => default;
}
