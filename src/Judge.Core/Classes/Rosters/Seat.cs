using Judge.Core.Classes.Exports;

namespace Judge.Core.Classes.Rosters;

/// <summary>One student, as the export and the roster know them. It has a hand-in, an enrolment, or both.</summary>
internal sealed record Seat(Handin? Handin, Enrolment? Enrolment)
{
    /// <summary>What is odd about the match.</summary>
    public string? Remark { get; init; }
}
