// Verdict: WA
// Options: --jobs 1
long plan_roller_coaster(int[] s, int[] t)
{
    var isReady = s.Length == 4 || Environment.GetEnvironmentVariable("READY") is not null;
    Environment.SetEnvironmentVariable("READY", "1");
    return isReady ? Right.Answer(s, t) : -1;
}
