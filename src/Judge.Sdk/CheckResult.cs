namespace Judge.Sdk;

/// <summary>A checker's decision.</summary>
public sealed class CheckResult
{
    private CheckResult(decimal share, string message) => (Share, Message) = (share, message);

    /// <summary>The output is right.</summary>
    public static CheckResult Accepted { get; } = new(1, "");

    /// <summary>Whether the output is right, for all of the test's points or a part of them.</summary>
    public bool IsAccepted => Share > 0;

    /// <summary>The part of the test's points that it earns, from 0 to 1.</summary>
    public decimal Share { get; }

    /// <summary>Why the output is wrong or loses points; empty if it is right.</summary>
    public string Message { get; }

    /// <summary>The output is wrong, for a reason that the contestant will read.</summary>
    public static CheckResult Wrong(string message) => new(0, message);

    /// <summary>The output earns a part of the test's points. A share of 0 is a wrong answer.</summary>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="message">Why it earns no more, which the contestant will read.</param>
    public static CheckResult Partial(decimal share, string message) => share is >= 0 and <= 1
        ? new(share, message)
        : throw new ArgumentOutOfRangeException(nameof(share), $"A share must be from 0 to 1, but is {share}.");
}
