"""JSON read as JSON, what YAML leaves out of a value, and text under the wrong suffix."""

import pytest

from pubgen.applications.files import read_application
from pubgen.findings.errors import InputError

BASE = "shaft_mm: 50\nduty: constant\n"


@pytest.fixture
def read(catalog):
    return lambda text, file="a.yaml": read_application(text.encode(), file, catalog)[0]


@pytest.mark.parametrize("file", ["a.json", "a.csv", "a.xlsx", "a"])
def test_json_is_json(read, file):
    text = '{\n\t"torque_nm"\n:1.200,"shaft_mm":"50,5","duty":"constant","name":"\\ud83d\\udd29 a\\/b"}'
    position = read(text, file).entries[0].position
    assert (position.torque_nm, position.shaft_mm, position.name) == (1.2, 50.5, "🔩 a/b")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"a": 1,\n"a": 2}', "lines 1 and 2"),
        ('{"a":\nNaN}', ":2.*NaN"),
        ('{"a": "b"\n\n"c": 2}', ":3.*JSON is broken"),
    ],
)
def test_bad_json_is_refused_at_its_line(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text, "a.json")


@pytest.mark.parametrize(
    ("text", "file"),
    [(BASE + "torque_nm: 900", "a.txt"), ("Вал;Момент;Режим\n50;900;постоянная", "a.yaml")],
)
def test_content_comes_before_the_suffix(read, text, file):
    assert read(text, file).entries[0].position.torque_nm == 900


@pytest.mark.parametrize(
    ("line", "warns"),
    [("quote: КП #17", 1), ("quote: #17", 1), ("name: Шкив # 2", 1), ("name: !new Шкив", 1), ("name: &1 Шкив", 1),
     ('quote: "КП #17"', 0), ("quote: КП#17", 0), ("name: Шкив  # как в заявке", 0)],
)  # fmt: skip
def test_text_that_yaml_cuts_gets_a_warning(read, line, warns):
    assert [each.message.id for each in read(f"{BASE}torque_nm: 900\n{line}").warnings] == ["yaml-text-cut"] * warns


def test_another_unit_in_a_comment_is_unread(read):
    text = BASE + "torque_nm: 250  # {}\npositions:\n- name: a"
    assert read(text.format("кгс·м")).entries[0].position.unread == ("torque_nm: 250 # кгс·м",)
    assert not read(text.format("Н·м")).entries[0].position.unread


def test_two_lines_are_not_folded_into_one_number(read):
    [finding] = read(BASE + "torque_nm: 450\n  900").entries[0].position.findings
    assert finding.field == "torque_nm"
