using Judge.Sdk;

namespace RollerCoaster.Tests;

public class GraderTests
{
    [Fact]
    public void The_grader_supplies_n_s_and_t()
    {
        var arguments = new Grader().ReadArguments(new InputReader("4\n1 7\n4 3\n5 8\n6 6\n"));

        arguments["n"].ShouldBe(4);
        arguments["s"].ShouldBeOfType<int[]>().ShouldBe([1, 4, 5, 6]);
        arguments["t"].ShouldBeOfType<int[]>().ShouldBe([7, 3, 8, 6]);
    }
}
