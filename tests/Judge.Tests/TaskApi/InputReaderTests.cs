using System.Text;
using Judge.Sdk;

namespace Judge.Tests.TaskApi;

public sealed class InputReaderTests
{
    [Theory]
    [InlineData("9223372036854775807", long.MaxValue)]
    [InlineData("-9223372036854775808", long.MinValue)]
    [InlineData("999999999999999999", 999_999_999_999_999_999)]
    [InlineData("0", 0)]
    public void Numbers_are_read_to_the_ends_of_64_bits(string text, long value) =>
        new InputReader(text).ReadLong("x").ShouldBe(value);

    [Theory]
    [InlineData("1 18446744073709551617\n3\n", 1, "b must be between")]
    [InlineData("1 2.0\n3\n", 1, "b must be a whole number, but is `2.0`.")]
    [InlineData("1 -\n3\n", 1, "b must be a whole number")]
    [InlineData("1\n3\n", 1, "b should come next, but the line ends.")]
    [InlineData("1 2 3\n", 1, "the line should end here")]
    [InlineData("1 2\n", 2, "c should come next, but the input ends.")]
    [InlineData("1 2\n3\n4\n", 3, "the input should have ended, but there is `4`.")]
    public void A_fault_is_named_with_its_line_in_either_mode(string text, int line, string message)
    {
        foreach (var strict in (bool[])[true, false])
        {
            var fault = Should.Throw<InvalidInputException>(() => Read(text, strict));

            fault.Line.ShouldBe(line);
            fault.Message.ShouldStartWith(message);
        }
    }

    [Theory]
    [InlineData("1  2\n3\n")]
    [InlineData("1\t2\n3\n")]
    [InlineData(" 1 2 \n3\n")]
    [InlineData("\n1 2\n\n3\n \n")]
    [InlineData("1 2\n3")]
    [InlineData("01 +2\n3\n")]
    public void What_a_person_may_type_is_tidied_but_is_refused_in_a_generated_test(string text)
    {
        Read(text, strict: false).ShouldBe("1 2\n3\n");
        Should.Throw<InvalidInputException>(() => Read(text, strict: true));
    }

    // Far from the end of an input, numbers are read by a faster path.
    [Fact]
    public void A_value_reads_the_same_at_the_end_of_an_input_and_before_more()
    {
        var random = new SeededRandom(1);
        for (var round = 0; round < 20_000; round++)
        {
            var alphabet = round % 2 == 0 ? "0123456789" : "0011223456789 -+.:/\t\r\u00b0";
            var text = string.Concat(
                Enumerable.Range(0, random.Next(1, 21)).Select(_ => alphabet[random.Next(0, alphabet.Length - 1)]));

            Describe($"{text}\n{new string('7', 20)}").ShouldBe(Describe($"{text}\n"), text);
            if (round % 2 == 0 && text[0] != '0' && text.Length < 14)
            {
                Describe($"{text}\n{new string('7', 20)}").ShouldBe(text);
            }
        }

        static string Describe(string text)
        {
            try
            {
                var input = new InputReader(text);
                var value = input.ReadLong("x", 1, 500_000_000_000_000);
                input.EndLine();
                return $"{value}";
            }
            catch (InvalidInputException fault)
            {
                return $"{fault.Line}: {fault.Message}";
            }
        }
    }

    private static string Read(string text, bool strict)
    {
        var input = new InputReader(Encoding.UTF8.GetBytes(text), strict);
        input.ReadInt("a");
        input.ReadLong("b");
        input.EndLine();
        input.ReadInt("c");
        input.EndInput();
        return Encoding.UTF8.GetString(input.StrictForm);
    }
}
