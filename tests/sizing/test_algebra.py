"""Expressions, computed and printed. Expected values are worked by hand."""

import pytest
from pytest import approx

from pubgen.documents.calculation.formulas import Formulas
from pubgen.findings.problems import say
from pubgen.model.keys import Position
from pubgen.sizing.algebra.evaluation import Scope
from pubgen.sizing.algebra.expression import (
    Expr,
    Quantity,
    choose,
    for_each,
    given,
    greatest,
    larger,
    present,
    shared,
    sqrt,
)

T, F, R = given("torque_nm"), given("axial_kn"), given("radial_kn")


@pytest.fixture
def scope(catalog):
    return Scope(Position(torque_nm=12, axial_kn=5), None, catalog)


def test_a_key_that_is_not_given_is_zero_and_a_guard_keeps_it_from_dividing(scope):
    assert scope.value(given("hub_outer_mm") + 1) == 1
    assert scope.value(Quantity("x", T / R, when=R) + choose(R, 1 / R, 7)) == 7


def test_a_formula_with_other_terms_leaves_the_first_alone(scope):
    length = Quantity("x", sqrt(T**2 + F**2))
    assert scope.value(present(length, length.where({F: 9}))) == [13, 15]


def test_loops_compute_their_own_quantities_anew(scope):
    length = Quantity("x", sqrt(T**2 + F**2))
    assert scope.value(for_each(present(9, 16), lambda each: length.where({F: each}))) == [15, 20]
    found = scope.value(greatest(lambda each: length.where({F: each}) <= 15, 100 * F))
    assert found == approx(9, abs=1e-4) and found <= 9


def test_a_loop_and_its_copy_keep_their_own_steps(scope):
    loop = for_each(present(T, F), lambda item: shared(shared(2 * item) + T) + item)
    assert scope.value(Expr("tuple", loop, loop.where({T: 1}))) == ([48, 27], [4, 16])


def test_a_message_gets_its_gaps_computed(scope):
    assert scope.value(T & say("need-hub-width", width=2 * T)) == say("need-hub-width", width=24)


def test_an_expression_is_no_python_condition():
    with pytest.raises(TypeError):
        bool(T > F)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ((T - (F - 1)) / (2 * F), "x = (T − (F − 1))/(2·F) = (12 − (5 − 1))/(2·5) = 0,8"),
        ((T + F) ** 2, "x = (T + F)² = (12 + 5)² = 289"),
        (sqrt(T**2 + R**2) * larger(F, R), "x = T·F = 12·5 = 60"),
        (choose(R, R, T / F), "x = T/F = 12/5 = 2,4"),
    ],
)
def test_a_formula_is_printed_with_its_brackets_and_without_absent_loads(scope, formula, printed):
    assert Formulas(scope).worked(Quantity("x", formula)).striptags() == printed
