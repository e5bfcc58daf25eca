namespace Judge.Runner.Sandbox;

/// <summary>Makes a process end with its parent, and only then.</summary>
internal static class ParentBond
{
    public static void Tie(int parentId, int signal)
    {
        const int setParentDeathSignal = 1;

        // Ctrl-C goes to the terminal's whole process group. A child that died of it would look like a crash.
        Libc.Check(Libc.setsid(), "setsid");
        Libc.Check(Libc.prctl(setParentDeathSignal, signal, 0, 0, 0), "prctl");

        // The signal does not come if the parent ended before it was asked for.
        if (Libc.getppid() != parentId)
        {
            Libc._exit(Confiner.FailureExitCode);
        }
    }
}
