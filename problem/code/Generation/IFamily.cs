using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>
/// A shape of input. A gap between neighbouring speeds is <i>balanced</i> when exactly one more section rises over it
/// than falls, as on a ride from the lowest speed to the highest that needs no track and is never under a limit.
/// </summary>
internal interface IFamily
{
    /// <summary>Makes n sections with all speeds in the range.</summary>
    /// <exception cref="PlanException">The family's parameters do not fit n or the range.</exception>
    Section[] Make(int n, SpeedRange range, SeededRandom random);
}
