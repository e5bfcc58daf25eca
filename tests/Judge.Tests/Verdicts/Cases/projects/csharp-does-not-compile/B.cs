class B { public static long N = summ; }
