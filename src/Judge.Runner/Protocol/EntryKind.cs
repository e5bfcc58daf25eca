namespace Judge.Runner.Protocol;

internal enum EntryKind : byte
{
    /// <summary>A whole program on stdin and stdout.</summary>
    Program,

    /// <summary>A method of a type.</summary>
    Method,

    /// <summary>A top-level function that uses no top-level variable.</summary>
    TopLevelFunction,

    /// <summary>
    /// A top-level function that uses top-level variables: the statements run first, and then hand it out.
    /// </summary>
    Closure,
}
