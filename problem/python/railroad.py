def plan_roller_coaster(s, t):
    # Section i may be entered at up to s[i] km/h, and is left at t[i] km/h.
    # Return the least total length of plain track, in metres.
    return 0
