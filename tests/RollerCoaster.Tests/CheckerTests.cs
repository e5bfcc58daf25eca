using Judge.Sdk;

namespace RollerCoaster.Tests;

public class CheckerTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Only_the_minimum_passes_an_exact_subtask(int subtask)
    {
        Check(subtask, "3\n", "3").IsAccepted.ShouldBeTrue();
        Check(subtask, "3\n", "4").Message.ShouldBe("expected 3, but got 4.");
        Check(subtask, "3\n", "2").IsAccepted.ShouldBeFalse();
        Check(subtask, "3\n", "4294967299").IsAccepted.ShouldBeFalse();
    }

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    [InlineData("9223372036854775807")]
    public void Any_positive_answer_passes_subtask_3_when_track_is_needed(string output) =>
        Check(3, "3", output).IsAccepted.ShouldBeTrue();

    [Theory]
    [InlineData("3", "0", "expected any positive integer, but got 0.")]
    [InlineData("3", "-3", "expected any positive integer, but got -3.")]
    [InlineData("0", "1", "expected 0, but got 1.")]
    [InlineData("0", "-1", "expected 0, but got -1.")]
    public void The_wrong_sign_fails_subtask_3(string expected, string output, string message) =>
        Check(3, expected, output).Message.ShouldBe(message);

    [Fact]
    public void White_space_around_the_answer_does_not_count() =>
        Check(3, "0\n", " \t0 \r\n\r\n").IsAccepted.ShouldBeTrue();

    [Theory]
    [InlineData("")]
    [InlineData("3 3")]
    [InlineData("3\n0")]
    [InlineData("3.0")]
    [InlineData("3e0")]
    [InlineData("0x3")]
    [InlineData("+3")]
    [InlineData("03")]
    [InlineData("-0")]
    [InlineData("3\0")]
    [InlineData("٣")]
    [InlineData("9223372036854775808")]
    [InlineData("18446744073709551619")]
    public void Anything_but_one_plain_64_bit_integer_fails_every_subtask(string output)
    {
        foreach (var subtask in Enumerable.Range(1, 4))
        {
            Check(subtask, "3", output).IsAccepted.ShouldBeFalse();
            Check(subtask, "0", output).IsAccepted.ShouldBeFalse();
        }
    }

    [Theory]
    [InlineData(" \n", "expected 3, but got nothing.")]
    [InlineData("n=4\n3\n", "expected 3, but got 2 values instead of one: `n=4 3`.")]
    [InlineData("\e[2J", "expected 3, but got `?[2J`, which is not a plain 64-bit integer.")]
    public void The_message_says_what_was_printed_instead(string output, string message) =>
        Check(1, "3", output).Message.ShouldBe(message);

    [Fact]
    public void A_long_output_is_cut_short_in_the_message() =>
        Check(1, "3", new string('9', 100_000)).Message.Length.ShouldBeLessThan(120);

    [Theory]
    [InlineData("")]
    [InlineData("-1")]
    [InlineData("3 4")]
    [InlineData("three")]
    public void A_malformed_expected_answer_is_never_blamed_on_the_contestant(string expected) =>
        Should.Throw<InvalidDataException>(() => Check(3, expected, expected));

    private static CheckResult Check(int subtask, string expected, string output) =>
        new Checker().Check(new Attempt(subtask, expected, output, () => new InputReader("")));
}
