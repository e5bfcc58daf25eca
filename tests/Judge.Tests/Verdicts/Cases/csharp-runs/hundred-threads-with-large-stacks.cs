// Verdict: AC
long plan_roller_coaster(int[] s, int[] t)
{
    var all = new Barrier(101);
    for (var i = 0; i < 100; i++) new Thread(() => all.SignalAndWait(), 1 << 28).Start();
    all.SignalAndWait();
    return Right.Answer(s, t);
}
