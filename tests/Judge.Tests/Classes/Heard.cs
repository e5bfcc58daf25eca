using Judge.Core;

namespace Judge.Tests.Classes;

/// <summary>Keeps the warnings that it hears.</summary>
internal sealed class Heard : IListener
{
    public List<string> Warnings { get; } = [];

    public void Progress(string activity, int done = 0, int total = 0)
    {
    }

    public void Note(string message)
    {
    }

    public void Warn(string message) => Warnings.Add(message);
}
