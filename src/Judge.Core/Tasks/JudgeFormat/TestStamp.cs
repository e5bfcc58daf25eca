namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>What a test's two files must hold.</summary>
internal sealed record TestStamp(string Name, FileStamp Input, FileStamp Answer);
