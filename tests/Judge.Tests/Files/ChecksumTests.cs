using Judge.Core.Files;

namespace Judge.Tests.Files;

public sealed class ChecksumTests
{
    [Fact]
    public void The_digits_give_the_check_value_of_CRC_32C() => Checksum.Of("123456789"u8).ShouldBe(0xE3069283);
}
