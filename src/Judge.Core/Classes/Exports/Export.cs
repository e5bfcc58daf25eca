namespace Judge.Core.Classes.Exports;

/// <summary>A class's work, by student.</summary>
/// <param name="Layout">What it was read as, in words.</param>
/// <param name="Platform">Whose ids it has.</param>
/// <param name="Handins">One for each student or team.</param>
internal sealed record Export(string Layout, Platform Platform, IReadOnlyList<Handin> Handins)
{
    /// <summary>Whether only its shape says whose each file is, so that a folder may hold several people's.</summary>
    public bool IsGuessed { get; init; }
}
