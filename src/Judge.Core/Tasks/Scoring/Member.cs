namespace Judge.Core.Tasks.Scoring;

/// <summary>A part of a group: a <see cref="Place"/>, or another <see cref="Group"/>.</summary>
internal abstract record Member;
