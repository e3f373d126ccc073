"""CSV with stray quotation marks, and in the encodings of old programs."""

import csv
import io
import random

import pytest

from pubgen.findings.errors import InputError
from pubgen.formats.delimited import DELIMITED

HEADER = ["Узел", "Вал", "Момент", "Режим"]


def cells(data):
    return [row.cells for row in DELIMITED.read(data, "a.csv")[0].rows]


@pytest.mark.parametrize("mark", ";,\t")
def test_stray_marks_stay_in_their_cells(mark):
    chance = random.Random(12)
    names = ["Шкив", '"', '"Север" шкив', 'Труба 2"', '"Север', 'ООО "Юг"']
    for _ in range(500):
        rows = [[chance.choice(names), "50", "1200", chance.choice(["тяжёлая", '"'])] for _ in range(4)]
        rows = [HEADER, *(row for row in rows if (row[0], row[3]) != ('"Север', '"'))]
        assert cells("\n".join(map(mark.join, rows)).encode()) == rows


@pytest.mark.parametrize("mark", ";,\t")
def test_what_a_spreadsheet_quotes_comes_back(mark):
    chance = random.Random(12)
    texts = ["Шкив", "Шкив\nлевый", '"', 'а "б"\nв; г, д', "1,5", "валы 40, 50, 60\nи 70; 80", "а\n\nб", "450\n900"]
    for _ in range(500):
        rows = [HEADER, *([chance.choice(texts), "50", "1200", chance.choice(texts)] for _ in range(3))]
        csv.writer(text := io.StringIO(), delimiter=mark).writerows(rows)
        assert cells(f"sep={mark}\n{text.getvalue()}".encode()) == rows


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r", "cp1251", "mac-cyrillic", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_encodings_and_line_ends(encoding, end):
    rows = [HEADER, ["Барабан", "50", "1200", "постоянная"]]
    text = end.join(map(";".join, rows)) + end + "\x1a\0\0"
    assert cells(text.encode(encoding)) == rows
    if encoding != "mac-cyrillic":
        assert cells(text.upper().encode(encoding)) == [[cell.upper() for cell in row] for row in rows]


def test_nul_in_a_cell_is_a_space_but_binary_data_is_refused():
    assert cells("Узел;Вал\nШкив\0левый;50".encode())[1] == ["Шкив левый", "50"]
    with pytest.raises(InputError, match="not text"):
        cells(bytes(range(128)) * 9)
