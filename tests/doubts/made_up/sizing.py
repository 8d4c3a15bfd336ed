"""How a designer picks a size: the usual one, or a larger one where the water asks for it."""

from doubts.made_up.shape import demand


class Sizing:
    """Every part is strong enough but the `weak` one, which is overloaded `ratio` times."""

    def __init__(self, dice, weak=None, ratio=1):
        self.dice, self.weak, self.ratio = dice, weak, ratio

    def pick(self, part, choices, utilisation):
        """One of the choices, which run from the smallest up."""
        if part == self.weak:
            best = min(choices, key=lambda choice: abs(utilisation(choice) - self.ratio))
            demand(self.suits(part, utilisation(best)))
            return best
        best = next((choice for choice in choices if utilisation(choice) < 0.92), None)
        demand(best is not None)
        return best

    def suits(self, part, utilisation):
        if part == self.weak:
            return max(1.06, 0.85 * self.ratio) < utilisation < min(1.15 * self.ratio, 2.95)
        return utilisation < 0.92
