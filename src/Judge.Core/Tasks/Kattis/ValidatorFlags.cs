using System.Text;
using Judge.Core.Tasks.Checking;

namespace Judge.Core.Tasks.Kattis;

/// <summary>The arguments of the default output validator.</summary>
internal static class ValidatorFlags
{
    /// <summary>Of a tolerance that is given twice, the later holds.</summary>
    /// <exception cref="FormatException">They are not understood. The message says why.</exception>
    public static TokenRule Parse(IReadOnlyList<string> flags)
    {
        var rule = new TokenRule { IgnoresCase = true };
        for (var i = 0; i < flags.Count; i++)
        {
            rule = flags[i] switch
            {
                "case_sensitive" => rule with { IgnoresCase = false },
                "space_change_sensitive" => rule with { MindsSpace = true },
                "float_absolute_tolerance" => rule with { Absolute = Tolerance(++i) },
                "float_relative_tolerance" => rule with { Relative = Tolerance(++i) },
                "float_tolerance" => rule with { Absolute = Tolerance(++i), Relative = Tolerance(i) },
                var other => throw new FormatException($"the default output validator has no flag `{other}`."),
            };
        }

        return rule;

        double Tolerance(int index) =>
            index < flags.Count && TokenRule.ParseNumber(Encoding.UTF8.GetBytes(flags[index])) is >= 0 and var number
                ? number
                : throw new FormatException($"`{flags[index - 1]}` needs a number, 0 or more, after it.");
    }
}
