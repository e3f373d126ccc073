import pytest

from pubgen.model.codes import coded_sizes, product_code


@pytest.mark.parametrize(
    ("pattern", "d", "D", "code", "sizes"),
    [
        ("KLDB{d:03}", 50.0, 80.0, "KLDB050", {"d": 50}),
        ("BKSS061{d:03}{D:03}EMT", 6.0, 16.0, "BKSS061006016EMT", {"d": 6, "D": 16}),
        ("A.{d:02}x{D}", 9.5, 120.0, "A.09.5x120", {"d": 9.5, "D": 120}),
    ],
)
def test_a_code_spells_its_size(pattern, d, D, code, sizes):
    assert product_code(pattern, d, D) == code
    assert coded_sizes(pattern, code) == sizes
    assert coded_sizes(pattern, "Z" + code) is None


@pytest.mark.parametrize("pattern", ["KL", "{d.real}", "{d!r}", "{d:3}", "{d:099}", "{d}{H}", "{d", "{{d}}", "{0}"])
def test_a_pattern_has_no_other_gaps(pattern):
    assert product_code(pattern, 50, 80) is None
