"""Inputs of a chosen size, made from the shipped data. All of them are plainly samples."""

import random
import re
import shutil

from tests.support import SOURCE

HEADER = "Номер КП;Наименование;Диаметр вала, мм;Момент, Н·м;Нагрузка;Материал вала;Материал ступицы;Ширина ступицы, мм"


def scaled_source(folder, times):
    """The shipped source with each series repeated under other codes."""
    shutil.copytree(SOURCE, folder)
    errata = (SOURCE / "errata.yaml").read_text("utf-8")
    exceptions = errata[errata.index("exceptions:") + len("exceptions:") :]
    for copy in range(1, times):

        def renamed(text, copy=copy):
            return re.sub(r"\b(?:KL(?=DB|EE)|BK(?=SS|61))", f"S{copy}", text)

        for path in (SOURCE / "series").glob("*.yaml"):
            text = re.sub(r"(?m)^type: .*$", "properties: [self_centering]", path.read_text("utf-8"))
            (folder / "series" / f"sample{copy}-{path.name}").write_text(renamed(text), "utf-8")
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
