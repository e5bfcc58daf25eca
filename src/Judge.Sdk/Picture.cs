namespace Judge.Sdk;

/// <summary>Straight strokes on a pair of axes. The report scales and styles them.</summary>
/// <param name="XAxis">What the horizontal axis measures. It is drawn without numbers.</param>
/// <param name="YAxis">What the vertical axis measures.</param>
/// <param name="Strokes">The strokes. Only those of small inputs are read, so they may be lazy.</param>
public sealed record Picture(string XAxis, string YAxis, IEnumerable<Stroke> Strokes);
