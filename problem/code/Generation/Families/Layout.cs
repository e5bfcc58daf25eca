namespace RollerCoaster.Generation.Families;

/// <summary>How the speeds of <see cref="Loops"/> lie among each other.</summary>
internal enum Layout
{
    /// <summary>At random, so that a loop has many neighbours and the choice of joins matters.</summary>
    Interleaved,

    /// <summary>Each loop lies between the lower and the upper half of the one before.</summary>
    Nested,

    /// <summary>Each loop lies above the one before.</summary>
    Apart,
}
