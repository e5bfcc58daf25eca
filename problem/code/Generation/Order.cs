namespace RollerCoaster.Generation;

/// <summary>The order in which an input lists its sections.</summary>
internal enum Order
{
    Shuffled,

    /// <summary>As the family made them.</summary>
    Built,

    /// <summary>By limit, then by exit speed.</summary>
    Ascending,

    Descending,
}
