using Judge.Sdk;

namespace RollerCoaster.Generation;

/// <summary>Makes a test from its family and the parameters that every family takes.</summary>
internal sealed class Generator : IGenerator
{
    public string Generate(string family, Parameters parameters, SeededRandom random)
    {
        var shape = FamilyCatalog.Create(family, parameters);
        var n = parameters.GetBetween("n", Bounds.MinSections, Bounds.MaxSections);
        var min = parameters.GetBetween("min", Bounds.MinSpeed, Bounds.MaxSpeed, Bounds.MinSpeed);
        var max = parameters.GetBetween("max", min, Bounds.MaxSpeed, Bounds.MaxSpeed);

        shape = new Nudged(
            shape,
            parameters.GetBetween("nudges", 0, 2 * Bounds.MaxSections, 0),
            parameters.GetBetween("by", 1, Bounds.MaxSpeed, 1));
        shape = parameters.GetChoice<Ties>("ties", Ties.Kept) == Ties.Split ? new Untied(shape) : shape;
        var jitter = parameters.GetBetween("jitter", 0, Bounds.MaxSpeed, 0);
        shape = jitter > 0 ? new Jittered(shape, jitter) : shape;
        var runs = parameters.GetBetween("runs", 0, 2 * Bounds.MaxSections, 0);
        shape = runs > 0 ? new Clustered(shape, runs) : shape;
        shape = parameters.GetChoice<Facing>("facing", Facing.Up) == Facing.Down ? new Mirrored(shape) : shape;
        shape = new Banded(shape, parameters.GetInt("bands", 1));
        shape = new Scaled(shape, parameters.GetInt("scale", 1));
        shape = new Ordered(shape, parameters.GetChoice<Order>("order", Order.Shuffled));
        return InputFormat.Write(shape.Make(n, new SpeedRange(min, max), random));
    }
}
