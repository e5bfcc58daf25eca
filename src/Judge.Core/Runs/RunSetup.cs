using Judge.Core.Judging;
using Judge.Core.Languages;
using Judge.Core.Processes;

namespace Judge.Core.Runs;

/// <summary>What a run is to judge on, and how. It holds all that the run's record says beside the results.</summary>
/// <param name="Options">How to judge.</param>
/// <param name="Sandbox">Whether programs are confined.</param>
/// <param name="InputFile">The one input to judge on, if not the task's tests.</param>
/// <param name="TaskFolder">How the call named the task, if it did, so that a report can suggest another call.</param>
/// <param name="Languages">The languages that the call chose, for the same end.</param>
internal sealed record RunSetup(
    JudgeOptions Options, SandboxState Sandbox, string? InputFile, string? TaskFolder,
    IReadOnlyList<Language> Languages);
