namespace Judge.Core.Records;

/// <summary>The names are those of the JSON report.</summary>
internal enum Verdict
{
    /// <summary>Accepted.</summary>
    AC,

    /// <summary>Wrong answer.</summary>
    WA,

    /// <summary>Time limit exceeded.</summary>
    TLE,

    /// <summary>Memory limit exceeded.</summary>
    MLE,

    /// <summary>Run-time error.</summary>
    RE,

    /// <summary>Output limit exceeded.</summary>
    OLE,

    /// <summary>Compilation error, or a file that is no solution.</summary>
    CE,

    /// <summary>Judge error: not the contestant's fault.</summary>
    JE,

    /// <summary>Not judged.</summary>
    SKIP,
}
