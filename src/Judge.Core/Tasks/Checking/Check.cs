using Judge.Core.Records;

namespace Judge.Core.Tasks.Checking;

/// <summary>A checker's decision: AC, WA or JE, and why.</summary>
internal sealed record Check(Verdict Verdict, string Message)
{
    public static Check Accepted { get; } = new(Verdict.AC, "");

    public Credit? Credit { get; init; }

    /// <summary>What it wrote for the task's setter.</summary>
    public string? Feedback { get; init; }

    /// <summary>The message without <see cref="Feedback"/>; null if it has none of that.</summary>
    public string? TeamMessage { get; init; }

    /// <summary>No share is a wrong answer, and the whole is a plain pass.</summary>
    public static Check OfShare(decimal share, string message) => share switch
    {
        0 => new(Verdict.WA, message),
        1 => Accepted,
        _ => new(Verdict.AC, message) { Credit = new(share, IsShare: true) },
    };
}
