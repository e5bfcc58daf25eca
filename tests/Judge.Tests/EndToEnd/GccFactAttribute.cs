namespace Judge.Tests.EndToEnd;

internal sealed class GccFactAttribute : FactAttribute
{
    public GccFactAttribute() => Skip = Gcc.SkipReason;
}
