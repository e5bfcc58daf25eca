namespace Judge.Core.Tasks.Scoring;

internal enum VerdictRule
{
    FirstFailure,

    /// <summary>In the order RE, MLE, TLE, OLE, WA.</summary>
    WorstFailure,

    AlwaysAccepted,
}
