namespace RollerCoaster;

/// <summary>A special section.</summary>
/// <param name="Limit">The statement's s: the highest speed at which the train may enter.</param>
/// <param name="Exit">The statement's t: the speed at which the train leaves.</param>
internal readonly record struct Section(int Limit, int Exit);
