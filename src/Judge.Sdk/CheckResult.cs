namespace Judge.Sdk;

/// <summary>A checker's decision.</summary>
public sealed class CheckResult
{
    private CheckResult(bool isAccepted, string message) => (IsAccepted, Message) = (isAccepted, message);

    /// <summary>The output is right.</summary>
    public static CheckResult Accepted { get; } = new(true, "");

    /// <summary>Whether the output is right.</summary>
    public bool IsAccepted { get; }

    /// <summary>Why the output is wrong; empty if it is right.</summary>
    public string Message { get; }

    /// <summary>The output is wrong, for a reason that the contestant will read.</summary>
    public static CheckResult Wrong(string message) => new(false, message);
}
