using Judge.Sdk;
using RollerCoaster.Generation.Families;

namespace RollerCoaster.Generation;

/// <summary>The families that a plan can name, each with its own parameters.</summary>
internal static class FamilyCatalog
{
    private static readonly SortedList<string, Func<Parameters, IFamily>> Families = new(StringComparer.Ordinal)
    {
        ["bracket"] = with => new Bracket(with.GetBetween("answer", 0, 1)),
        ["costly"] = with => new Costly(with.GetLong("answer"), with.GetInt("tracks", 1)),
        ["defect"] = with => new Defect(
            with.GetChoice<DefectKind>("kind"),
            with.GetChoice<Place>("at"),
            with.GetInt("copies", 1)),
        ["detours"] = with => new Detours(with.GetInt("loops"), GetDistance(with, "slack", 0)),
        ["distinct"] = _ => new Distinct(),
        ["free"] = with => new Free(GetDistance(with, "slack", 0), GetDistance(with, "reach", Bounds.MaxSpeed)),
        ["funnel"] = with => new Funnel(GetDistance(with, "step", 1)),
        ["hinged"] = with => new Hinged(GetDistance(with, "slack", 0)),
        ["hops"] = with => new Hops(GetDistance(with, "down", 0), GetDistance(with, "up", 0)),
        ["islands"] = with => new Islands(
            with.GetInt("islands"),
            with.GetBetween("width", 1, Bounds.MaxSpeed),
            with.GetInt("widest"),
            with.GetInt("surplus", 0),
            with.GetBetween("loop", 1, Bounds.MaxSections, 4)),
        ["loops"] = with => new Loops(with.GetInt("loops"), with.GetChoice<Layout>("layout", Layout.Interleaved)),
        ["orders"] = with => new Orders(
            with.GetBetween("size", Bounds.MinSections, Orders.MaxSize),
            with.GetChoice<Cost>("cost"),
            with.GetInt("skip", 0)),
        ["random"] = _ => new Uniform(),
        ["repeated"] = with => new Repeated(with.GetBetween("kinds", 1, Bounds.MaxSections)),
        ["ruler"] = _ => new Ruler(),
        ["stairs"] = with => new Stairs(
            GetDistance(with, "step", 1),
            with.GetBetween("rise", -Bounds.MaxSpeed, Bounds.MaxSpeed)),
    };

    public static IFamily Create(string name, Parameters parameters) => Families.TryGetValue(name, out var create)
        ? create(parameters)
        : throw new PlanException($"there is no family `{name}`. The families are {string.Join(", ", Families.Keys)}.");

    private static int GetDistance(Parameters parameters, string name, int fallback) =>
        parameters.GetBetween(name, 0, Bounds.MaxSpeed, fallback);
}
