namespace RollerCoaster.Rides;

/// <summary>What the train does on one step of a ride.</summary>
/// <param name="Step">The step as planned.</param>
/// <param name="Entry">The speed at the end of the track, where the section begins.</param>
/// <param name="Section">The section that it passes through.</param>
internal readonly record struct Passage(Step Step, int Entry, Section Section);
