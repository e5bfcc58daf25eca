namespace Judge.Core.Tasks.Scoring;

internal enum ScoreRule
{
    Sum,
    Average,
    Min,
    Max,
}
