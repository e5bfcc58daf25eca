ZERO = int("0")
