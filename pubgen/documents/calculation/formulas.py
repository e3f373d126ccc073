"""The method's expressions in print: with their signs, and with their values."""

from types import SimpleNamespace
from typing import Any, cast

from markupsafe import Markup

from pubgen.documents.calculation.math_markup import OPERATIONS, chain, sign, typeset
from pubgen.documents.typography import about, at_least, at_most, number
from pubgen.model.catalog import Catalog
from pubgen.model.keys import Position
from pubgen.model.tables import Method
from pubgen.sizing.algebra.evaluation import Scope
from pubgen.sizing.algebra.expression import Expr, Quantity


class Formulas:
    """Prints for one position and product, whose absent loads drop out of the formulas."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def symbols(self, term: Expr) -> Markup:
        """A quantity's own formula, or any other expression, in signs."""
        return typeset(self.formula(term), self._sign)

    def values(self, term: Expr) -> Markup:
        return typeset(self.formula(term), self._value)

    def result(self, term: Expr) -> str:
        value = self.scope.value(term)
        if not isinstance(term, Quantity):
            return number(value)
        return {"nearest": about, "up": at_least, "down": at_most}[term.rounding](value, term.digits)

    def worked(self, quantity: Quantity) -> Markup:
        """Its sign, its formula, the values put in, and the result."""
        steps = [sign(quantity.symbol), self.symbols(quantity), self.values(quantity), self.result(quantity)]
        line = chain(*dict.fromkeys(filter(None, steps)))
        return line + "\u00a0" + quantity.unit if quantity.unit else line

    def steps(self, *terms: Expr) -> list[Quantity]:
        """The quantities that these terms are computed from, in the order of working."""
        found: dict[Quantity, None] = {}
        for term in map(self.reduced, terms):
            is_named = isinstance(term, Quantity)
            found |= dict.fromkeys(self.steps(self.formula(term)) if is_named else self.steps(*term.args))
            if isinstance(term, Quantity) and self.formula(term).op in OPERATIONS:
                found[term] = None
        return list(found)

    def formula(self, term: Expr) -> Expr:
        if isinstance(term, Quantity):
            return self.reduced(term.formula)
        return self.reduced(term)

    def reduced(self, term: Expr) -> Expr:
        """With each choice made, and without the terms that are zero."""
        if isinstance(term, Quantity):
            return term if term.symbol else self.formula(term)
        match term.op, term.args:
            case "if", (condition, then, otherwise):
                return self.reduced(then if self._holds(condition) else otherwise)
            case "or", (first, second):
                return self.reduced(first if self._holds(first) else second)
            case "+" | "max", terms if len(kept := [each for each in terms if self._holds(each)]) == 1:
                return self.reduced(kept[0])
            case "-", (first, second) if not self._holds(second):
                return self.reduced(first)
            case op, terms if op in OPERATIONS:
                first, *rest = map(self.reduced, terms)
                is_undone = op == "sqrt" and first.op == "**" and first.args[1].value == 2
                return first.args[0] if is_undone else Expr(op, first, *rest)
        return term

    def _holds(self, term: Expr) -> bool:
        return bool(self.scope.value(term))

    def _sign(self, term: Expr) -> str:
        return sign(term.symbol) if term.symbol else self.result(term)

    def _value(self, term: Expr) -> str:
        return self._sign(term) if term.op == "literal" else self.result(term)


class GeneralFormulas(Formulas):
    """Prints the general case, in signs, for the guide."""

    def __init__(self, method: Method) -> None:
        catalog: Any = SimpleNamespace(method=method)  # all that a formula in signs reads of a catalog
        super().__init__(Scope(Position(), None, cast(Catalog, catalog)))

    def defined(self, quantity: Quantity) -> Markup:
        return sign(quantity.symbol) + " = " + self.symbols(quantity)

    def _holds(self, term: Expr) -> bool:
        return True
