using Spectre.Console;

namespace Judge.Cli.Terminal;

/// <summary>Only the terminal's own basic colours, which its theme keeps readable on light and on dark.</summary>
internal static class Palette
{
    public static readonly Style Good = new(Color.Green);
    public static readonly Style Bad = new(Color.Red);
    public static readonly Style Caution = new(Color.Olive);
    public static readonly Style Strong = new(decoration: Decoration.Bold);
    public static readonly Style Quiet = new(decoration: Decoration.Dim);
}
