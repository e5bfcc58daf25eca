namespace Judge.Core.Tasks.Programs;

/// <summary>How a task's program is called, and how it answers.</summary>
internal enum Convention
{
    Testlib,
    Kattis,
}
