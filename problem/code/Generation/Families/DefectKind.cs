namespace RollerCoaster.Generation.Families;

/// <summary>What is wrong in a <see cref="Defect"/>.</summary>
internal enum DefectKind
{
    /// <summary>One gap of width 1 has one rising section too many. Everything is connected.</summary>
    Surplus,

    /// <summary>One level section lies 1 away from the ride. Every gap is balanced.</summary>
    Level,

    /// <summary>A loop of half of the sections comes within 1 of the ride. Every gap is balanced.</summary>
    Loop,

    /// <summary>Two opposite sections come within 1 of the ride. Every gap is balanced.</summary>
    Pair,
}
