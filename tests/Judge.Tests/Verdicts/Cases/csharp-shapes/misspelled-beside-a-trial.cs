// Verdict: CE
// Compiler: no `long plan_roller_coaster(int[] s, int[] t)`
// Compiler: `planRollerCoaster`
Console.WriteLine(planRollerCoaster([1], [2]));

long planRollerCoaster(int[] s, int[] t) => 0;
