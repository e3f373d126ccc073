"""Typed names of materials, with the grades that the package adds to the frozen source."""

import pytest

from pubgen.model.spelling import material_key, nearest_names


@pytest.mark.parametrize(
    "spellings",
    [
        ("40Х", "40X", "сталь 40х", "Ст.40Х", "40Х ГОСТ 4543-2016", "сталь марки 40Х по ГОСТ 4543"),
        ("Ст3", "Сталь 3", "ст. 3", "CT3"),
        ("AISI 304", "304", "aisi-304", "АISI304", "нерж. AISI 304", "нержавеющая сталь 304"),
        ("1.4301", "1,4301", "EN 1.4301", "DIN 1.4301", "W.Nr. 1.4301", "W.-Nr. 1.4301"),
        ("41Cr4", "EN 41Cr4", "DIN 41 Cr 4", "41Cr4 EN 10083-3"),
        ("EN-GJS-500-7", "GJS-500-7", "чугун EN GJS 500-7"),
        ("СЧ20", "серый чугун СЧ 20", "сч-20 ГОСТ 1412-85"),
        ("EN AW-7075 T6", "7075-T6", "алюминий AA 7075 Т6"),
        ("БрАЖ9-4", "бронза БрАЖ 9-4"),
    ],
)
def test_spellings_of_one_grade_share_a_key(spellings):
    assert len(set(map(material_key, spellings))) == 1


def test_different_grades_do_not():
    names = ("Сталь 45", "45Л", "45Х", "чугун 45", "EN 45", "Ст5", "Сталь 50", "304", "304L", "Д16", "Д16Т", "Сталь 20")
    names += ("чугун 20", "нержавеющая сталь 20", "сплав 20 ГОСТ 1", "СЧ20", "20Л")
    assert len(set(map(material_key, names))) == len(names)


# The published figure of each: GOST 977, 5949, 7293 and 4543 (normalized), EN 10088-3, and SAE's for 1045 and 420.
@pytest.mark.parametrize(
    ("name", "published", "is_heat_treated"),
    [
        ("35Л", 275, False),
        ("12Х18Н9Т", 196, False),
        ("ВЧ70", 420, False),
        ("AISI 304", 190, False),
        ("AISI 1045", 310, False),
        ("40Х", 330, True),
        ("20Х13", 345, True),
    ],
)
def test_a_grade_counts_at_the_low_end(catalog, name, published, is_heat_treated):
    assert 0.7 * published <= catalog.yields[catalog.material(name).name] <= published
    assert (name in catalog.heat_treated_names) == is_heat_treated


def test_sixty_grades_have_a_figure_and_its_source(catalog):
    materials = catalog.materials
    assert sum(bool(grade.yield_mpa) and grade.source in materials.sources for grade in materials.grades) >= 60


def test_every_suggested_name_is_known(catalog):
    assert {"40Х", "41Cr4", "1.7035", "AISI 5140"} <= set(catalog.grade_names)
    assert all(catalog.material(name).yield_mpa for name in catalog.grade_names)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("сталь 40ХЗ", ["40Х", "40ХН", "Сталь 40"]),
        ("aisi 303", ["AISI 304", "AISI 304L"]),
        ("дерево", []),
        ("", []),
    ],
)
def test_the_nearest_names(text, expected):
    assert nearest_names(text, ["Сталь 40", "40Х", "40ХН", "45Х", "AISI 304L", "AISI 304", "СЧ20"]) == expected
