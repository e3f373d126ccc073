import datetime

import pytest

from pubgen.documents import typography


@pytest.mark.parametrize(
    ("made", "expected"),
    [
        (typography.number(13.5), "13,5"),
        (typography.number(12500), "12~500"),
        (typography.number(1447), "1447"),
        (typography.aligned([202, 1447, 10015, None]), ["202", "1~447", "10~015", "—"]),
        (typography.aligned([13.5, 20]), ["13,5", "20,0"]),
        (typography.at_least(107.131), "107,2"),
        (typography.at_least(80 * 1.35), "108"),
        (typography.at_least(107.131, against=107.15), "107,14"),
        (typography.at_most(34.599), "34,5"),
        (typography.percent(1.00001), "100,1~%"),
        (typography.screw("M2.5x10"), "M2,5×10"),
        (typography.date(datetime.date(2026, 12, 21)), "21~декабря 2026~г."),
        (typography.prose('Вал "А" - от 1,2-1,5 мм и 12500 Н·м'), "Вал «А»~— от 1,2–1,5~мм и~12~500~Н·м"),
        (typography.prose("T_d² <b>"), "T<sub>d</sub>² &lt;b&gt;"),
        ([typography.counted(n, "винт", "винта", "винтов")[-6:] for n in (1, 2, 11)], ["1~винт", "~винта", "винтов"]),
    ],
)
def test_russian_typography(made, expected):
    assert (str(made) if isinstance(made, str) else " ".join(made)).replace("\u00a0", "~") == (
        expected if isinstance(expected, str) else " ".join(expected)
    )
