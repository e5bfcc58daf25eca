namespace Judge.Tests.EndToEnd;

internal sealed class GccTheoryAttribute : TheoryAttribute
{
    public GccTheoryAttribute() => Skip = Gcc.SkipReason;
}
