namespace RollerCoaster.Rides;

/// <summary>A move from one speed to another, each given by its rank among the input's distinct speeds.</summary>
internal readonly record struct Arc(int From, int To);
