namespace Judge.Sdk;

/// <summary>Decides whether an output is right. It does no I/O, and is called from several threads at once.</summary>
public interface IChecker
{
    /// <summary>Judges one output by one subtask's rule. An exception is a judge error, never a wrong answer.</summary>
    CheckResult Check(Attempt attempt);
}
