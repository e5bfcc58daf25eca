namespace RollerCoaster.Generation.Families;

/// <summary>What an input of <see cref="Orders"/> pays for. It depends only on the order of the speeds.</summary>
internal enum Cost
{
    /// <summary>The answer is 0.</summary>
    None,

    /// <summary>Joins, and no surplus.</summary>
    Joins,

    /// <summary>Surplus, and no joins.</summary>
    Surplus,

    /// <summary>Joins and surplus.</summary>
    Both,

    /// <summary>Joins, surplus or both: the answer is positive.</summary>
    Some,
}
