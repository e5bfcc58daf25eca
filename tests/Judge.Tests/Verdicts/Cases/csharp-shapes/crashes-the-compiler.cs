// Verdict: CE
// Compiler: the compiler
// Each constant is sixteen times as long as the last.
class Railroad
{
    const string A = "0123456789";
    const string B = A + A + A + A + A + A + A + A + A + A + A + A + A + A + A + A;
    const string C = B + B + B + B + B + B + B + B + B + B + B + B + B + B + B + B;
    const string D = C + C + C + C + C + C + C + C + C + C + C + C + C + C + C + C;
    const string E = D + D + D + D + D + D + D + D + D + D + D + D + D + D + D + D;
    const string F = E + E + E + E + E + E + E + E + E + E + E + E + E + E + E + E;
    const string G = F + F + F + F + F + F + F + F + F + F + F + F + F + F + F + F;
    const string H = G + G + G + G + G;

    long plan_roller_coaster(int[] s, int[] t) => H.Length;
}
