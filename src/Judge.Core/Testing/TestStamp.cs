namespace Judge.Core.Testing;

/// <summary>What a test's two files must hold.</summary>
internal sealed record TestStamp(string Name, string InputHash, long InputBytes, string AnswerHash, long AnswerBytes);
