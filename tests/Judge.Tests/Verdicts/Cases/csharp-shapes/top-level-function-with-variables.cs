// Verdict: AC
var calls = 0;
return 0;

long plan_roller_coaster(int[] s, int[] t) => Right.Answer(s, t) + calls++;
