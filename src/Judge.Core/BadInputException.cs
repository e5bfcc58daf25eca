namespace Judge.Core;

/// <summary>A bad call or a bad file. The message says where, what, and what to do.</summary>
internal sealed class BadInputException(string message) : Exception(message)
{
    public BadInputException(string file, int line, string cause)
        : this($"{file}, line {line}: {cause}")
    {
    }
}
