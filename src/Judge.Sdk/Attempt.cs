namespace Judge.Sdk;

/// <summary>One output of a solution, with all that a checker needs to judge it.</summary>
/// <param name="subtask">The subtask whose rule applies.</param>
/// <param name="expected">The reference solution's output.</param>
/// <param name="output">The solution's output.</param>
/// <param name="openInput">Opens the test's input.</param>
public sealed class Attempt(int subtask, string expected, string output, Func<InputReader> openInput)
{
    /// <summary>The subtask whose rule applies.</summary>
    public int Subtask { get; } = subtask;

    /// <summary>The reference solution's output.</summary>
    public string Expected { get; } = expected;

    /// <summary>What the program printed, or the function's result as text. It may be any text at all.</summary>
    public string Output { get; } = output;

    /// <summary>Splits a text at white space, so that line endings and stray spaces do not count.</summary>
    public static string[] Tokens(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Opens the test's input, for a task with more than one right answer.</summary>
    public InputReader OpenInput() => openInput();
}
