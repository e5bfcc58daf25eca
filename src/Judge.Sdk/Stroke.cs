namespace Judge.Sdk;

/// <summary>A straight line in a <see cref="Picture"/>.</summary>
/// <param name="Kind">Its name in the legend. Strokes of one kind look alike.</param>
/// <param name="X1">Where it starts, horizontally.</param>
/// <param name="Y1">Where it starts, vertically.</param>
/// <param name="X2">Where it ends, horizontally.</param>
/// <param name="Y2">Where it ends, vertically.</param>
/// <param name="Label">A few characters to write beside it.</param>
public sealed record Stroke(string Kind, double X1, double Y1, double X2, double Y2, string Label = "");
