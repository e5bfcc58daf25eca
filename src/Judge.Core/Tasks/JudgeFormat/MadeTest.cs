namespace Judge.Core.Tasks.JudgeFormat;

/// <summary>A test's two files, before they are written.</summary>
internal sealed record MadeTest(byte[] Input, FileStamp InputStamp, byte[] Answer)
{
    public FileStamp AnswerStamp { get; } = FileStamp.Of(Answer);
}
