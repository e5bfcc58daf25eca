namespace Judge.Core.Languages.CSharp.Protocol;

internal enum CompileJob : byte
{
    Solution,

    /// <summary>A solution without optimisation and with line numbers, to say where it throws.</summary>
    DebugSolution,

    /// <summary>A task's generator, validator, grader and checker.</summary>
    TaskCode,

    ListMutations,
}
