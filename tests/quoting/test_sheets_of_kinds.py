"""The sheet of each kind of part, and of a replacement, read back from the PDF."""

import pytest

import pubgen
from tests.support import pdf_pages, pdf_text

LOAD = {"shaft_mm": 50, "torque_nm": 200, "duty": "constant"}
CASES = {
    "plain": (LOAD, ["KLDB050", "Не показано вариантов: 7"], ["центрирующий"]),
    "nut": (LOAD | {"series": "KLFC"}, ["Гайка и затяжка", "лапку шайбы", "центрирующий поясок"], ["винт"]),
    "rings": (LOAD | {"series": "KLNN"}, ["Расчёт зажимных колец", "усилием 67,5 кН"], ["Винты и затяжка"]),
    "coupling": (LOAD | {"series": "KLMM"}, ["Расчёт жёсткой муфты", "Прочность вала"], ["втулк", "ступицы"]),
    "disc": (LOAD | {"series": "KLPP"}, ["на валу Ø50", "должны быть сухими"], ["втулк", "Диаметр ступицы", "h8"]),
    "replacement": (
        {"replaces": "ABC 40 50x80"},
        ["Заменяемая: ABC 40 50×80", "Чем KLEE050 отличается", "проверьте, хватит ли места"],
        ["аналог", "идентичн"],
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_sheet_says_only_what_is_true_of_its_part(whole_range, name):
    keys, present, absent = CASES[name]
    sheet = pubgen.sheet(keys, whole_range)
    text = pdf_text(sheet)
    assert [each for each in present if each not in text] == []
    assert [each for each in absent if each in text] == []
    assert len(pdf_pages(sheet)) <= 2
