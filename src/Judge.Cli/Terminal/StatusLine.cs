using System.Diagnostics;
using Judge.Core;
using Judge.Core.Text;

namespace Judge.Cli.Terminal;

/// <summary>
/// One line of live progress on stderr, if that is a terminal. Notes and warnings scroll past above it.
/// </summary>
internal sealed class StatusLine : IListener, IDisposable
{
    private const int BarWidth = 24;
    private const string Frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private const string Erase = "\r\e[K";

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(15);

    private readonly Lock gate = new();
    private readonly Timer? timer;
    private (string Activity, int Done, int Total)? state;
    private long startedAt;
    private long advancedAt;
    private long loggedAt;
    private int frame;
    private bool isDrawn;

    public StatusLine() => timer = Console.IsErrorRedirected ? null : new(_ => Draw(), null, Tick, Tick);

    /// <summary>Whether long work writes a line now and then where stderr is no terminal.</summary>
    public bool SpeaksToLogs { get; set; }

    public void Progress(string activity, int done = 0, int total = 0)
    {
        lock (gate)
        {
            advancedAt = Stopwatch.GetTimestamp();
            if (state?.Activity != activity)
            {
                startedAt = loggedAt = advancedAt;
            }

            state = (activity, done, total);
            if (SpeaksToLogs && timer is null && Stopwatch.GetElapsedTime(loggedAt) > LogInterval
                && TimeLeft(done, total) is { } left)
            {
                loggedAt = advancedAt;
                Note($"{activity}: {done}/{total}, {left}");
            }
        }
    }

    public void Note(string message) =>
        Above(() => Screens.Error.Write(new Line().Add(PlainText.Safe(message), Palette.Quiet)));

    public void Warn(string message) => Above(() => Screens.Warn(message));

    /// <summary>Takes the line away until the next progress, so that results can be written.</summary>
    public void Clear() => Above(() => state = null);

    public void Dispose()
    {
        timer?.Dispose();
        Clear();
    }

    private string? TimeLeft(int done, int total) => Forecast.Of(
        done, total, Stopwatch.GetElapsedTime(startedAt, advancedAt), Stopwatch.GetElapsedTime(advancedAt));

    private void Above(Action write)
    {
        lock (gate)
        {
            if (isDrawn)
            {
                Screens.Error.Profile.Out.Writer.Write(Erase);
                isDrawn = false;
            }

            write();
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (state is not var (activity, done, total) || !Screens.Error.Profile.Capabilities.Interactive)
            {
                return;
            }

            var filled = total == 0 ? 0 : BarWidth * Math.Min(done, total) / total;
            var bar = total == 0
                ? ""
                : $"  {new string('━', filled)}{new string('┈', BarWidth - filled)} {done}/{total}"
                    + (TimeLeft(done, total) is { } left ? $", {left}" : "");
            var (text, room) = (PlainText.OneLine(activity), Math.Max(Screens.Error.Profile.Width - bar.Length - 4, 1));

            // Wrapping is off while the line is written: a wrapped line could not be erased.
            Screens.Error.Profile.Out.Writer.Write(
                $"{Erase}\e[?7l{Frames[frame++ % Frames.Length]} "
                + $"{(text.Length > room ? text[..room] + "…" : text)}{bar}\e[?7h");
            isDrawn = true;
        }
    }
}
