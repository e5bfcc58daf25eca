// Verdict: CE
// Compiler: the compiler did not finish
// Each level of lambdas triples the overloads to be tried.
class Railroad
{
    static int F(Func<int, int> f) => 0;
    static int F(Func<long, int> f) => 0;
    static int F(Func<string, int> f) => 0;

    long plan_roller_coaster(int[] s, int[] t) =>
        F(a => F(b => F(c => F(d => F(e => F(f => F(g => F(h => F(i => F(j => 
        F(k => F(l => F(m => F(n => F(o => F(p => F(q => F(r => F(u => F(v => a + v))))))))))))))))))));
}
