// Verdict: AC
package app;

public class Main { public static void main(String[] args) { System.out.println(new app.parts.Three().value); } }
