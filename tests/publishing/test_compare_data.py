"""The figures that the site compares, for each kind of part."""

from pubgen.documents.views import CatalogView
from pubgen.publishing.compare_data import compare_data
from pubgen.validation import load_checked
from tests.made_up_range import write_series
from tests.support import edit, shrink


def test_a_contradictory_product_has_its_lower_reading_and_hubless_kinds_have_no_hub(source):
    row = write_series(shrink(source), "AA", (20,))[0]
    edit(source / "series/klaa.yaml", f"Ta: {row['Ta']}", "Ta: 10")
    pinned = {"d": 20, "Mt": row["Mt"], "Ta": 10}
    exception = f"{{rule: axial-load, product: KLAA020, values: {pinned}, reason: As printed.}}"
    (source / "errata.yaml").write_text(f"version: 1\nexceptions:\n  - {exception}\n", "utf-8")
    write_series(source, "PP", (50,))
    write_series(source, "MM", (50,))
    parts = compare_data(CatalogView(load_checked(source)[0]))["parts"]

    (doubted,) = (part for part in parts if part["code"] == "KLAA020")
    # 10 kN on a radius of 10 mm.
    assert (doubted["Mt"], doubted["lowered"]) == (100, ["Mt"])
    assert "принимайте меньшее значение" in doubted["notes"][0]
    assert [part["shaft"] for part in parts if part["code"] == "KLPP050"] == [43, 45, 47]
    assert {part["series"] for part in parts if "hubs" not in part} == {"KLPP", "KLMM"}
