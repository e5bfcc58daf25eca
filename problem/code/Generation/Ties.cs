namespace RollerCoaster.Generation;

/// <summary>What becomes of an exit that equals a limit.</summary>
internal enum Ties
{
    Kept,
    Split,
}
