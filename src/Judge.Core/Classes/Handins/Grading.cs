namespace Judge.Core.Classes.Handins;

/// <summary>How one student's work was judged.</summary>
/// <param name="Best">What counts.</param>
/// <param name="Attempts">All that were found.</param>
/// <param name="Trials">Those that were judged. None is after one that passes everything.</param>
/// <param name="IsUntouched">Whether the work is only the starter.</param>
internal sealed record Grading(
    Trial Best, IReadOnlyList<Attempt> Attempts, IReadOnlyList<Trial> Trials, bool IsUntouched);
