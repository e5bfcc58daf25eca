using Judge.Sdk;

namespace RollerCoaster.Tests;

public class ValidatorTests
{
    [Theory]
    [InlineData(1, 8)]
    [InlineData(2, 16)]
    [InlineData(3, 200_000)]
    [InlineData(4, 200_000)]
    public void A_subtask_takes_its_largest_n_and_no_more(int subtask, int n)
    {
        var largest = new InputReader(WithExtremeSpeeds(n));
        new Validator().Validate(largest, subtask);
        largest.AtEnd.ShouldBeTrue();

        Rejection(WithExtremeSpeeds(n + 1), subtask).Message.ShouldBe($"n must be between 2 and {n}, but is {n + 1}.");
    }

    [Theory]
    [InlineData("1\n1 1\n", 1, "n must be between 2 and 8, but is 1.")]
    [InlineData("2\n0 1\n1 1\n", 2, "s must be between 1 and 1000000000, but is 0.")]
    [InlineData("2\n1 1\n1 0\n", 3, "t must be between 1 and 1000000000, but is 0.")]
    [InlineData("2\n1000000001 1\n1 1\n", 2, "s must be between 1 and 1000000000, but is 1000000001.")]
    [InlineData("2\n1 1000000001\n1 1\n", 2, "t must be between 1 and 1000000000, but is 1000000001.")]
    [InlineData("2\n1 1\n", 3, "s should come next, but the input ends.")]
    [InlineData("2\n1 1 1\n1 1\n", 2, "the line should end here")]
    [InlineData("2 1 1\n1 1\n", 1, "the line should end here")]
    public void A_bad_input_is_rejected_with_its_line_and_cause(string text, int line, string message)
    {
        var rejection = Rejection(text, subtask: 1);
        rejection.Line.ShouldBe(line);
        rejection.Message.ShouldStartWith(message);
    }

    [Fact]
    public void A_subtask_without_bounds_is_a_fault_of_the_task() =>
        Should.Throw<ArgumentOutOfRangeException>(() => new Validator().Validate(new(WithExtremeSpeeds(2)), 5));

    private static string WithExtremeSpeeds(int n) =>
        InputFormat.Write([new(1_000_000_000, 1), .. Enumerable.Repeat(new Section(1, 1_000_000_000), n - 1)]);

    private static InvalidInputException Rejection(string text, int subtask) =>
        Should.Throw<InvalidInputException>(() => new Validator().Validate(new InputReader(text), subtask));
}
