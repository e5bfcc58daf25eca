using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Judge.Sdk;

namespace RollerCoaster;

/// <summary>The text of an input: n, then a line <c>s t</c> for each section.</summary>
internal static class InputFormat
{
    // A run reads a few large inputs and ends, before tiered compilation would optimise the loop.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Limits, int[] Exits) ReadColumns(InputReader input, int maxSections = Bounds.MaxSections)
    {
        var n = input.ReadInt("n", Bounds.MinSections, maxSections);
        input.EndLine();
        var (limits, exits) = (new int[n], new int[n]);
        for (var i = 0; i < n; i++)
        {
            limits[i] = input.ReadInt("s", Bounds.MinSpeed, Bounds.MaxSpeed);
            exits[i] = input.ReadInt("t", Bounds.MinSpeed, Bounds.MaxSpeed);
            input.EndLine();
        }

        return (limits, exits);
    }

    public static Section[] Read(InputReader input)
    {
        var (limits, exits) = ReadColumns(input);
        return [.. limits.Zip(exits, (limit, exit) => new Section(limit, exit))];
    }

    public static string Write(Section[] sections)
    {
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{sections.Length}\n");
        foreach (var (limit, exit) in sections)
        {
            // Culture has no effect on a positive integer, and this is much faster than interpolation.
            text.Append(limit).Append(' ').Append(exit).Append('\n');
        }

        return text.ToString();
    }
}
