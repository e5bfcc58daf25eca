namespace Judge.Core.Classes.Rosters;

/// <summary>A student on a roster.</summary>
/// <param name="Row">Their row of the sheet.</param>
/// <param name="Name">Their name, or what else the roster has to call them by.</param>
/// <param name="Id">Their id, if it has one.</param>
/// <param name="Aliases">All cells that may stand for them in a file's name, such as a login or an address.</param>
internal sealed record Enrolment(int Row, string Name, string? Id, IReadOnlyList<string> Aliases)
{
    public string? Team { get; init; }

    public bool IsLate { get; init; }
}
