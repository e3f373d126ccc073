"""The random choices of one case."""

import random


class Draw(random.Random):
    def __init__(self, seed):
        super().__init__(seed)
        self.format = ""
        self.encoding = "utf-8"
        self.decimal = ","
        self.grouping = ""
        self.features = []

    def chance(self, percent, feature=None):
        hit = self.random() * 100 < percent
        if hit and feature:
            self.features.append(feature)
        return hit

    def weighted(self, weights):
        return self.choices(list(weights), list(weights.values()))[0]

    def word(self, options):
        """One of "a|b|c" that the file's encoding can hold. The n-th is n times rarer than the first."""
        known = [each for each in options.split("|") if self.can_write(each)]
        return self.weighted({each: 1 / rank for rank, each in enumerate(known, 1)})

    def can_write(self, text):
        return text.encode(self.encoding, "ignore").decode(self.encoding) == text

    def number(self, value):
        whole, _, fraction = f"{value:,.6f}".rstrip("0").partition(".")
        return whole.replace(",", self.grouping) + (self.decimal + fraction if fraction else "")
