using Judge.Core.Records;

namespace Judge.Core.Tasks;

/// <summary>What a task says that one of its own solutions gets.</summary>
internal interface IExpectation
{
    bool IsAccepted { get; }

    /// <summary>Whether it speaks of tests that a failure would leave out.</summary>
    bool NeedsAllTests { get; }

    /// <summary>The end of a sentence that names a verdict: its test, or the compiler's words.</summary>
    static string Cause(SolutionResult result, TestResult? test) =>
        test is not null ? $" on {test.Name}: {test.Message}".TrimEnd(' ', ':')
        : result.CompilerOutput.Length > 0 ? $": {result.CompilerOutput.Split('\n')[0]}"
        : ".";

    /// <summary>Each way in which a result is not as declared, as a sentence that starts with its name.</summary>
    IEnumerable<string> FaultsOf(SolutionResult result);

    /// <summary>What was declared for a subtask, if it got something else.</summary>
    string? MissedIn(SubtaskResult subtask);
}
