from .two import TWO


def three():
    return TWO + 1
