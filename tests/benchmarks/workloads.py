"""Inputs of a chosen size, made from the frozen catalog and made-up rows. All of them are plainly samples."""

import random
import re
import shutil

from tests.made_up_range import SHAFTS, write_range, write_series
from tests.support import SOURCE

HEADER = "Номер КП;Наименование;Диаметр вала, мм;Момент, Н·м;Нагрузка;Материал вала;Материал ступицы;Ширина ступицы, мм"


def whole_range(folder):
    """433 products in 17 series: the frozen catalog's 83, and 25 made-up sizes of each other type."""
    write_range(shutil.copytree(SOURCE, folder), 25)
    write_series(folder, "PP", SHAFTS[2:27])  # the two smallest shrink discs would draw warnings
    return folder


def scaled_source(source, folder, times):
    """The source with each series repeated under other codes."""
    shutil.copytree(source, folder)
    errata = (source / "errata.yaml").read_text("utf-8")
    exceptions = errata[errata.index("exceptions:") + len("exceptions:") :]
    for copy in range(1, times):

        def renamed(text, copy=copy):
            return re.sub(r"\b(?:KL(?=[A-Z]{2})|BK(?=SS|61))", lambda found: f"{found[0][0]}{copy}", text)

        for path in (source / "series").glob("*.yaml"):
            (folder / "series" / f"sample{copy}-{path.name}").write_text(renamed(path.read_text("utf-8")), "utf-8")
        errata += renamed(exceptions)
    (folder / "errata.yaml").write_text(errata, "utf-8")
    return folder


def _positions(catalog, count):
    """Loads up to 110% of a real product's, so that a few positions have no fit."""
    chance = random.Random(1)
    for number in range(1, count + 1):
        product = chance.choice(catalog.parts).product
        torque = round(product.Mt * chance.uniform(0.2, 1.1) / 1.5, 1)
        yield f"Образец {number}", f"{product.d:g}", torque, chance.choice(["Сталь 45", "ВЧ50", "Ст3"]), product.D * 2


def request_csv(path, catalog, count, quotes=1):
    rows = [
        f"ОБРАЗЕЦ-{index % quotes};{name};{shaft};{torque};прерывистая;Сталь 45;{hub};{width:g}".replace(".", ",")
        for index, (name, shaft, torque, hub, width) in enumerate(_positions(catalog, count))
    ]
    path.write_text("\n".join([HEADER, *rows]), "utf-8")
    return path


def request_yaml(path, catalog, count):
    rows = [
        f"  - {{name: {name}, shaft_mm: {shaft}, torque_nm: {torque}, hub_material: {hub}, hub_width_mm: {width:g}}}"
        for name, shaft, torque, hub, width in _positions(catalog, count)
    ]
    path.write_text("\n".join(["duty: intermittent", "shaft_material: Сталь 45", "positions:", *rows]), "utf-8")
    return path
