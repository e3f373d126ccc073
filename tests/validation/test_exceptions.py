import pytest

from tests.support import edit
from tests.validation.support import findings, set_cells, summary


def add_exception(source, rule, product, values):
    entry = f"  - {{rule: {rule}, product: {product}, values: {{{values}}}, reason: As printed.}}\n"
    return edit(source / "errata.yaml", "exceptions:\n", "exceptions:\n" + entry) + 1


def test_without_the_exceptions_only_the_known_doubts_remain(source):
    path = source / "errata.yaml"
    path.write_text(path.read_text("utf-8").partition("exceptions:")[0], "utf-8")
    sizes = ("028050", "030055", "032055", "035060", "038065", "040065")
    assert [each.product for each in findings(source)] == [*(f"BKSS061{size}EMT" for size in sizes), "KLDB070"]


def test_an_exception_lapses_when_a_pinned_value_changes(source):
    place = set_cells(source, "KLDB070", H=68, H1=58)
    line = edit(source / "errata.yaml", "KLDB070", "KLDB070")
    assert summary(source) == [
        ("warning", "exception-lapsed", "errata.yaml", line),
        ("warning", "shared-dimension", *place),
    ]
    lapsed = findings(source)[0]
    assert (lapsed.product, lapsed.field, lapsed.likely) == ("KLDB070", "H", 67)


def test_an_exception_does_not_cover_other_cells(source):
    place = set_cells(source, "KLDB070", H3=56)
    assert summary(source) == [("warning", "shared-dimension", *place)]
    assert findings(source)[0].likely == 46


def test_an_exception_can_accept_a_contradiction_in_the_ratings(source):
    set_cells(source, "KLDB050", Mt=1350)
    add_exception(source, "axial-load", "KLDB050", "d: 50, Mt: 1350, Ta: 58")
    assert summary(source) == []


def test_an_exception_must_pin_all_that_the_finding_rests_on(source):
    place = set_cells(source, "KLDB050", Mt=1947)
    line = add_exception(source, "axial-load", "KLDB050", "d: 50, Ta: 58")
    assert summary(source) == [
        ("warning", "exception-incomplete", "errata.yaml", line),
        ("error", "axial-load", *place),
    ]


def test_an_exception_to_a_warning_hides_no_error(source):
    place = set_cells(source, "KLDB050", Ta=88)
    add_exception(source, "friction", "KLDB050", "d: 50, D: 80, H2: 30, Tv: 41, screws: 6, Mt: 1447, Ta: 88, Pm: 71")
    assert summary(source) == [("error", "axial-load", *place)]


def test_an_exception_that_excuses_nothing_is_a_finding(source):
    line = add_exception(source, "axial-load", "KLDB050", "d: 50, Mt: 1447, Ta: 58")
    assert summary(source) == [("warning", "exception-unused", "errata.yaml", line)]


def test_an_exception_that_an_allowance_has_made_needless_is_no_finding(source):
    add_exception(source, "screw-force", "KLDB050", "Ta: 58, screws: 6, Tv: 41")
    assert summary(source) == []


@pytest.mark.parametrize(
    "exception", [("geometry", "KLDB050", "d: 50"), ("mass", "KLDB051", "d: 51"), ("mass", "KLDB050", "screw: 8")]
)
def test_an_exception_names_a_rule_a_product_and_its_numbers(source, exception):
    line = add_exception(source, *exception)
    assert summary(source) == [("error", "reference", "errata.yaml", line)]


def test_an_exception_for_an_unreadable_product_waits(source):
    place = set_cells(source, "KLDB070", Mt="many")
    assert summary(source) == [("error", "type", *place)]
