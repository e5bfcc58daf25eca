using System.Diagnostics;
using System.Runtime.CompilerServices;

// Without its own optimisation, the C# compiler makes the state of each async method a class. All those share the
// library's precompiled code, where each struct would need its own from the JIT, at every start. This attribute keeps
// the machine code optimised all the same.
[assembly: Debuggable(DebuggableAttribute.DebuggingModes.IgnoreSymbolStoreSequencePoints)]

// Without marshalling, native calls are compiled ahead of time too.
[assembly: DisableRuntimeMarshalling]
