"""A step in the design is no typo, and a typo beside one is still found."""

import pytest

from tests.support import edit
from tests.validation.support import add_series, findings, made_up_row, set_cells, summary

RATINGS = ("Mt", "Ta", "Pa", "Pm")
SHAFTS = range(20, 70, 5)


def scaled(row, share):
    return row | {key: round(share * row[key], 1) for key in RATINGS}


def questioned(source):
    return [(each.rule, each.product) for each in findings(source)]


@pytest.mark.parametrize("first", [55, 65])
def test_a_new_thread_may_grip_harder_for_its_torque(source, first):
    # Tv/M goes from 30/8 to 60/10, which is 1.6 times, and the grip grows by a further 7%.
    larger = {"screw": "M10x30", "Tv": 60, "L": 40, "B": 58}
    rows = [made_up_row(d) for d in SHAFTS]
    for row in rows:
        if row["d"] >= first:
            row |= scaled(row, 1.07) | larger
            row |= {key: round(1.6 * row[key], 1) for key in ("Mt", "Ta")}
    add_series(source, rows)
    assert summary(source) == []


@pytest.mark.parametrize(("share", "found"), [(0.9, []), (1, ["X20"])])
def test_less_tightening_needs_ratings_in_step(source, share, found):
    add_series(source, [scaled(made_up_row(20, Tv=27), share), *map(made_up_row, SHAFTS[1:])])
    assert [each.product for each in findings(source)] == found


def test_a_series_may_be_tightened_well_below_the_bolt_table(source):
    add_series(source, map(made_up_row, SHAFTS))
    edit(source / "series/x.yaml", "products:", 'screw_class: "12.9"\nproducts:')
    assert summary(source) == []


@pytest.mark.parametrize(("collar", "found"), [(54.5, []), (63, [("shared-dimension", "X20")])])
def test_a_collar_may_step_a_little(source, collar, found):
    add_series(source, [made_up_row(d, D1=collar if d == 20 else d + 36) for d in SHAFTS])
    edit(source / "series/x.yaml", "{L: contact", "{D1: collar, L: contact")
    assert questioned(source) == found


@pytest.mark.parametrize(("longer", "found"), [((60, 65), []), ((65,), [("shared-dimension", "X65")])])
def test_a_length_that_the_next_size_repeats_is_a_step(source, longer, found):
    add_series(source, [made_up_row(d, B=46 if d in longer else 40) for d in SHAFTS])
    assert questioned(source) == found


def test_a_contact_length_that_comes_back_later_is_another_design(source):
    def sized(d, L, B):
        row = made_up_row(d, L=L, B=B)
        return row | {key: round(row[key] * 25 / L, 1) for key in ("Pa", "Pm")}

    lengths = [(25, 40)] * 2 + [(27, 42)] * 4 + [(25, 50)]
    add_series(source, [sized(d, *each) for d, each in zip(SHAFTS, lengths, strict=False)])
    assert summary(source) == []


@pytest.mark.parametrize(("odd", "found"), [(1, []), (1.6, ["X45"])])
def test_an_uneven_series_is_allowed_its_own_scatter(source, odd, found):
    shares = (1, 1.06, 0.95, 1.03, 0.93, odd, 1.07, 0.96, 1.04, 0.98)
    add_series(source, [scaled(made_up_row(d), share) for d, share in zip(SHAFTS, shares, strict=True)])
    assert [each.product for each in findings(source)] == found


def test_a_derived_force_does_not_vouch_for_its_torque(source):
    add_series(source, map(made_up_row, SHAFTS))
    edit(source / "series/x.yaml", "products:", "derived: [Ta]\nproducts:")
    # Eight screws of 5 kN on a shaft of 40 mm carry 800 N·m.
    set_cells(source, "X40", Mt=1000, Ta=50)
    assert [(each.product, each.field, each.likely) for each in findings(source)] == [("X40", "Mt", 800)]
