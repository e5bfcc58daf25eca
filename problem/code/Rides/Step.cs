namespace RollerCoaster.Rides;

/// <summary>One step of a planned ride: some plain track, then a section.</summary>
/// <param name="Track">Metres of plain track before the section.</param>
/// <param name="Section">The section's number in the input.</param>
internal readonly record struct Step(int Track, int Section);
