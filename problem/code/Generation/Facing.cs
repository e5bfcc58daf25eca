namespace RollerCoaster.Generation;

/// <summary>Whether an input is as its family made it, or upside down.</summary>
internal enum Facing
{
    Up,
    Down,
}
