namespace RollerCoaster.Tests;

public class SolutionTests
{
    private static readonly Solution CyclePatching = new("accepted/cycle-patching.cs");
    private static readonly Solution Subsets = new("partial/subsets.cs");
    private static readonly Solution EveryOrder = new("partial/every-order.cs");
    private static readonly Solution ZeroOrNot = new("partial/zero-or-not.cs");
    private static readonly Solution[] Exact = [Solution.Reference, CyclePatching, Subsets, EveryOrder];

    [Fact]
    public void Every_exact_method_gives_3_for_the_example() =>
        Exact.Select(solution => solution.Solve(Inputs.Example)).ShouldBe([3, 3, 3, 3]);

    [Fact]
    public void Both_full_solutions_and_subsets_agree_with_trying_every_order() => Inputs.ForAll(8, 2000, sections =>
        Exact.Select(solution => solution.Solve(sections)).Distinct().ShouldHaveSingleItem());

    [Fact]
    public void The_reference_agrees_with_subsets_up_to_16_sections() => Inputs.ForAll(16, 100, sections =>
        Solution.Reference.Solve(sections).ShouldBe(Subsets.Solve(sections)));

    [Fact]
    public void The_full_solutions_agree_on_larger_inputs() => Inputs.ForAll(500, 500, sections =>
        Solution.Reference.Solve(sections).ShouldBe(CyclePatching.Solve(sections)));

    [Fact]
    public void Zero_or_not_gives_the_sign_of_the_minimum() => Inputs.ForAll(20, 2000, sections =>
        ZeroOrNot.Solve(sections).ShouldBe(Math.Sign(Solution.Reference.Solve(sections))));
}
