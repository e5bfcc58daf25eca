namespace Judge.Core.Tasks.Scoring;

/// <summary>What a group makes of a score that the checker gives to one of its tests.</summary>
internal enum CreditUse
{
    /// <summary>It may give a share of the test's points, or a number up to them.</summary>
    Bounded,

    /// <summary>It may give any number of points.</summary>
    Free,

    /// <summary>It must give a number of points, 0 or more.</summary>
    Required,

    /// <summary>A score is a judge error.</summary>
    Forbidden,

    Ignored,
}
