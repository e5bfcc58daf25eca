public class Railroad {
    // Section i may be entered at up to s[i] km/h, and is left at t[i] km/h.
    // Return the least total length of plain track, in metres.
    public long plan_roller_coaster(int[] s, int[] t) {
        return 0;
    }
}
