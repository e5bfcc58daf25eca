using System.Text.Json.Serialization;

namespace Judge.Core.Records;

/// <summary>One row of a class.</summary>
internal sealed record Student
{
    public required string Name { get; init; }

    /// <summary>Moodle's participant number, Canvas's user id, or the id that a roster gives.</summary>
    public string? Id { get; init; }

    public required StudentStatus Status { get; init; }

    /// <summary>Absent unless a solution was judged on the task's tests, without a judge error.</summary>
    public decimal? Score { get; init; }

    public required bool Late { get; init; }

    /// <summary>The files that were judged; or all that were handed in, if none was.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>What was judged, or why nothing was.</summary>
    public required string Note { get; init; }

    /// <summary>The <see cref="SolutionResult.Solution"/> of their result, which a team shares.</summary>
    public string? Solution { get; init; }

    [JsonIgnore]
    public string Label => Id is null || Id == Name ? Name : $"{Name} ({Id})";

    public Student JudgedAs(SolutionResult result, RunRecord run) => this with
    {
        Status = StudentStatus.Judged,
        Score = result.Verdict == Verdict.JE || run.Input is not null ? null : result.Score,
        Solution = result.Solution,
    };
}
