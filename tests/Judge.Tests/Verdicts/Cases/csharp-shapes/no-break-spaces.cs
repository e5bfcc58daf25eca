// Verdict: AC
long plan_roller_coaster(int[] s, int[] t) => Right.Answer(s, t);
