import datetime

import pytest

from pubgen.formats.cells import BrokenCell
from pubgen.formats.workbooks.number_format import shown_number, shown_text

ACCOUNTING = r'_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-'
BY_SIZE = '[>=1000]0.0," кН·м";0" Н·м"'


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (1200.4, "#,##0", 1200.4),
        (1200.4, "# ##0.00", 1200.4),
        (1200.4, "#.##0,00", 1200.4),
        (2540, "0,.0", 2.54),
        (0.4, "0", 0.4),
        (12000, "0.0E+00", 12000),
        (1.5, "# ?/?", 1.5),
        (1.5, "# ??/16", 1.5),
        (1200, ACCOUNTING, 1200),
        (-1200, ACCOUNTING, -1200),
        (0, ACCOUNTING, "-"),
        (0, "0;-0;", None),
        (-5, "[Blue]0;[Red](0)", -5),
        (-5, '0" кН";(0" кН")', "-5 кН"),
        (2.54, '0" кН·м"', "2,54 кН·м"),
        (1.125, '0.0"кН"', "1,1250 кН"),
        (5, r"0\ \к\Н", "5 кН"),
        (5, "0 mm", "5 mm"),
        (5, 'General" кН"', "5 кН"),
        (5, '"кН "0', "5 кН"),
        (8, '"M"0', "M8"),
        (50, '"Ø"0" k6"', "Ø50 k6"),
        (5, '0" на опору; всего две"', "5 на опору; всего две"),
        (1450, '0" 1/мин"', "1450 1/мин"),
        (2540, '0.0," кН·м"', "2,54 кН·м"),
        (2540, "#,##0,", 2.54),
        (2_500_000, "0.0,,", 2.5),
        (1500, BY_SIZE, "1,5 кН·м"),
        (15, BY_SIZE, "15 Н·м"),
        (0.07, "0%", "7 %"),
        (7, '0"%"', "7 %"),
        (5, '0"000"', "5000"),
        (147, "0000", "0147"),
        (147, '"КП-"0000', "КП-0147"),
        (1234567, "000-00-00", "123-45-67"),
        (100, r"#,##0.00\ [$₽-419]", "100 ₽"),
        (1, '"да";;"нет"', "да"),
        (45292, "[$-419]d mmmm yyyy;@", datetime.date(2024, 1, 1)),
        (45292.5, 'dd.mm.yyyy" г." hh:mm', datetime.date(2024, 1, 1)),
        (0.05, "h:mm", "1:12"),
        (1.5, "[h]:mm:ss.00", "36:00"),
    ],
)
def test_a_number_means_what_it_shows_with_all_its_digits(value, code, shown):
    assert shown_number(float(value), code) == shown


@pytest.mark.parametrize(
    ("value", "code"), [(5, ";;;"), (2.5, '0"000"'), (2.5, '0" кН "00'), (-1, "dd.mm.yy"), (1e308, "0%"), ("nan", "")]
)
def test_a_hidden_or_doubtful_number_is_broken(value, code):
    assert isinstance(shown_number(float(value), code), BrokenCell)


def test_text_takes_only_the_text_section():
    assert shown_text("2,5", '@" кН"') == shown_text("2,5", '0;0;0;@" кН"') == "2,5 кН"
    assert shown_text("нет", '0" кН"') == "нет"
    assert isinstance(shown_text("2,5", '0" кН"'), BrokenCell)
