namespace Judge.Core.Records;

/// <summary>What a solution may use on one test. A KB is 1024 bytes.</summary>
internal sealed record Limits(long TimeMs, long MemoryKb);
