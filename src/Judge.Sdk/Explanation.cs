namespace Judge.Sdk;

/// <summary>A worked answer that a person can check by hand.</summary>
/// <param name="Title">One line that says what the table shows.</param>
/// <param name="Answer">The answer that the working comes to, as a solution would print it.</param>
/// <param name="Columns">The table's headings.</param>
/// <param name="Rows">The table's rows. Only those of small inputs are read, so they may be lazy.</param>
/// <param name="Picture">A drawing for the HTML report, if the task has one.</param>
public sealed record Explanation(
    string Title,
    string Answer,
    IReadOnlyList<string> Columns,
    IEnumerable<IReadOnlyList<string>> Rows,
    Picture? Picture = null);
