namespace Judge.Runner.Sandbox;

/// <summary>What a confined program is for, which decides the system calls that it may make.</summary>
internal enum Role
{
    /// <summary>A runtime that holds a program. It may start threads, but no process.</summary>
    Runtime,

    /// <summary>The same for .NET, which needs shared mappings in order to load an assembly from memory.</summary>
    DotNet,

    /// <summary>The same for the resident C# compiler, which takes calls on the one socket that it is given.</summary>
    Resident,

    /// <summary>Starts a program for each test, and takes its own extra rights away from it.</summary>
    NativeHost,

    /// <summary>Starts the stages of a compiler, and writes in one folder.</summary>
    Compiler,
}
