using Judge.Core.Records;

namespace Judge.Core.Reports;

/// <summary>A student with their result, if they have one.</summary>
internal sealed record ClassRow(Student Student, SolutionResult? Result)
{
    /// <summary>Their verdict, or why they have none.</summary>
    public string Outcome => Result is null ? Status : $"{Result.Verdict}";

    public string Status => Student.Status.ToString().ToLowerInvariant();

    public static IReadOnlyList<ClassRow> Of(RunRecord run)
    {
        var results = run.Results.ToLookup(result => (string?)result.Solution);
        var students = run.Students ?? [];
        return [.. students.Select(student => new ClassRow(student, results[student.Solution].FirstOrDefault()))];
    }
}
