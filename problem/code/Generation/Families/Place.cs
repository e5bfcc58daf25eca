namespace RollerCoaster.Generation.Families;

/// <summary>Where a <see cref="Defect"/> lies, both among the speeds and in the list of sections.</summary>
internal enum Place
{
    Start,
    Middle,
    End,
}
