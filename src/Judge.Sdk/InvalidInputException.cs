namespace Judge.Sdk;

/// <summary>An input breaks the task's format or bounds. The judge adds the file's name.</summary>
/// <param name="line">The line of the fault, counted from 1.</param>
/// <param name="message">What is wrong.</param>
public sealed class InvalidInputException(int line, string message) : Exception(message)
{
    /// <summary>The line of the fault, counted from 1.</summary>
    public int Line { get; } = line;
}
