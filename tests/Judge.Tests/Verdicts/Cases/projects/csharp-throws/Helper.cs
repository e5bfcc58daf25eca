class Helper
{
    public static int Divide(int n) => 3 / n;
}
