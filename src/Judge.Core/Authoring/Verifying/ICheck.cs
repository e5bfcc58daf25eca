namespace Judge.Core.Authoring.Verifying;

/// <summary>One thing that must be true of a task.</summary>
internal interface ICheck
{
    /// <summary>That thing, as a sentence without its full stop.</summary>
    string Claim { get; }

    /// <summary>Returns each way in which it is not true.</summary>
    Task<IReadOnlyList<string>> FindFaultsAsync(Evidence evidence, CancellationToken cancellation);
}
