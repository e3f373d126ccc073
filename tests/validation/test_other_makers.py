import pytest
import yaml

from tests.validation.support import findings, made_up_row


def check(source, keys, change):
    rows = [made_up_row(d, length=40) for d in range(20, 70, 5)]
    products = [{key: (row | change(row))[key] for key in ("d", "D", "Mt", *keys)} for row in rows]
    (source / "references").mkdir(exist_ok=True)
    (source / "references/x.yaml").write_text(yaml.safe_dump({"name": "X 1", "origin": "X", "products": products}))
    return [(each.severity, each.rule, each.field) for each in findings(source)]


@pytest.mark.parametrize("keys", [(), ("Ta",), ("Pa", "length"), ("Pm", "length")])
@pytest.mark.parametrize("unit", [1, 0.001, 0.1, 8.85])
def test_a_wrong_unit_of_the_torque_is_an_error(source, keys, unit):
    # kN·m, daN·m and lbf·in.
    expected = [] if unit == 1 else [("error", "reference-table", "Mt")]
    assert check(source, keys, lambda row: {"Mt": row["Mt"] * unit}) == expected


@pytest.mark.parametrize(("cells", "fields"), [({"Ta": 20}, []), ({"Mt": 80}, ["Mt"]), ({"D": 7}, ["D"])])
def test_a_misprint_is_at_most_a_warning(source, cells, fields):
    found = check(source, ("Ta",), lambda row: cells if row["d"] == 40 else {})
    assert found == [("warning", "reference-table", field) for field in fields]
