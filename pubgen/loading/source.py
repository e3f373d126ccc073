"""A source folder as a draft catalog, with the findings that reading alone can make."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pubgen.findings.errors import InputError
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.text import decode, read_bytes, refuse, shown
from pubgen.formats.yaml_text import parse_yaml
from pubgen.loading.defaults import (
    add_packaged_constants,
    add_packaged_synonyms,
    add_packaged_type_keys,
    with_packaged_grades,
)
from pubgen.loading.records import validate
from pubgen.loading.rewording import reworded
from pubgen.model.catalog import Catalog, Draft
from pubgen.model.editorial import Edition, Errata, Symbols, Texts
from pubgen.model.kinds import LOCKING_ASSEMBLY
from pubgen.model.materials import Materials
from pubgen.model.record import Located, SourceFile
from pubgen.model.references import Reference
from pubgen.model.series import Product, Series
from pubgen.model.spelling import nearest
from pubgen.model.tables import Bolts, Fits, KTable, Method, ServiceFactors, TypeMatrix
from pubgen.resources import IMAGE_SUFFIXES, PROFILE_SUFFIXES, YAML_SUFFIXES

FILES: dict[str, tuple[str, type[SourceFile]]] = {
    "catalog": ("edition", Edition),
    "types": ("types", TypeMatrix),
    "bolts": ("bolts", Bolts),
    "service_factors": ("service_factors", ServiceFactors),
    "k_table": ("k_table", KTable),
    "fits": ("fits", Fits),
    "materials": ("materials", Materials),
    "method": ("method", Method),
    "symbols": ("symbols", Symbols),
    "texts": ("texts", Texts),
    "errata": ("errata", Errata),
}
"""The stem of each file, with its field of the catalog and its model."""
_ADD_PACKAGED: dict[type[SourceFile], Callable[[Located], None]] = {
    Method: add_packaged_constants,
    Texts: add_packaged_synonyms,
    TypeMatrix: add_packaged_type_keys,
}
_FIRST_RELEASE_PROFILES = ("plain", "single-cone", "collar", "double-cone")


def series_files(folder: Path, kind: str = "series") -> list[Path]:
    found = (folder / kind).glob("[!.~]*")
    return sorted(path for path in found if path.suffix.lower() in YAML_SUFFIXES)


def data_files(folder: Path) -> list[Path]:
    """The YAML files that `read_source` reads."""
    return [*(folder / f"{stem}.yaml" for stem in FILES), *series_files(folder), *series_files(folder, "references")]


def read_source(folder: Path, unsaved: Mapping[Path, bytes] | None = None) -> tuple[Draft, list[Finding]]:
    """`unsaved` stands in for files of the folder, so that a change can be checked before it is written."""
    if not folder.is_dir():
        raise refuse("file", say("source-missing"), shown(folder))
    reader = _Reader(folder, unsaved or {})
    tables: dict[str, Any] = {
        name: reader.file(folder / f"{stem}.yaml", model) for stem, (name, model) in FILES.items()
    }
    paths = sorted({*series_files(folder), *(path for path in reader.unsaved if path.parent.name == "series")})
    if not paths:
        reader.findings.append(Finding("file", say("no-series"), Place(shown(folder / "series"), 1)))
    series = [each for path in paths if (each := reader.series(path))]

    edition: Edition | None = tables["edition"]
    order = edition.series if edition else ()
    series.sort(key=lambda each: (order.index(each.code) if each.code in order else len(order), each.code))
    if edition and edition.company.logo:
        reader.image(edition.company.logo, edition.company.place("logo"))
    for each in series:
        if each.image:
            reader.image(each.image, each.place("image"))
    if edition and edition.press.profile:
        tables["press_profile"] = reader.profile(edition.press.profile, edition.press.place("profile"))
    others = {
        *series_files(folder, "references"),
        *(path for path in reader.unsaved if path.parent.name == "references"),
    }
    tables["references"] = tuple(table for path in sorted(others) if (table := reader.file(path, Reference)))
    draft = Draft(series=tuple(series), images=reader.images, unread=frozenset(reader.unread), **tables)
    return draft, reader.findings


def whole(draft: Draft) -> Catalog | None:
    """The catalog, if every file of the draft could be read. The checks see a draft, and so no packaged grade."""
    names = (field.name for field in dataclasses.fields(Catalog) if field.name != "own_materials")
    values = {name: getattr(draft, name) for name in names}
    if any(value is None for name, value in values.items() if name != "press_profile"):
        return None
    values["materials"] = with_packaged_grades(values["materials"], values["method"].strongest_yield)
    values |= {name: reworded(values[name]) for name in ("series", "types", "symbols", "texts", "errata")}
    return Catalog(**values, own_materials=draft.materials)


class _Reader:
    def __init__(self, folder: Path, unsaved: Mapping[Path, bytes]) -> None:
        self.folder = folder
        self.unsaved = unsaved
        self.findings: list[Finding] = []
        self.images: dict[str, bytes] = {}
        self.unread: set[str] = set()

    def file(self, path: Path, model: type[SourceFile]) -> Any:
        file = shown(path)
        try:
            content = self.unsaved[path] if path in self.unsaved else read_bytes(path)
            data, findings = parse_yaml(decode(content, file), file)
            if model in _ADD_PACKAGED and isinstance(data, Located):
                _ADD_PACKAGED[model](data)
        except InputError as error:
            self.findings += [
                dataclasses.replace(each, place=Place(file, each.place.line or 1)) for each in error.findings
            ]
            return None
        self.findings += findings
        if model is Series and isinstance(data, Located):
            self.unread |= _codes(data)
            # The first release had no such column, so bare rings could hold it only as a dimension.
            if isinstance(dimensions := data.get("dimensions"), Located):
                dimensions.pop("Tm", None)
        return validate(model, data, file, self.findings)

    def series(self, path: Path) -> Series | None:
        series: Series | None = self.file(path, Series)
        if series is None or not self.has_named_lengths(series) or not self.has_profile_of_kind(series):
            self.unread.add(path.stem.upper())
            return None
        products = tuple(self.complete_products(series))
        self.unread -= {series.code, *(product.code for product in products)}
        return series.model_copy(update={"products": products})

    def has_named_lengths(self, series: Series) -> bool:
        before = len(self.findings)
        for key in ("contact_length", "body_length", "overall_length"):
            if (name := getattr(series, key)) and name not in series.dimensions:
                message = say("length-not-a-dimension", key=key, name=name, known=tuple(series.dimensions))
                self.findings.append(Finding("reference", message, series.place(key), field=key))
        for name in series.dimensions:
            if name in Product.model_fields or name == "series":
                self.findings.append(Finding("type", say("reserved-dimension", name=name), series.place("dimensions")))
        return len(self.findings) == before

    def has_profile_of_kind(self, series: Series) -> bool:
        is_as_released = series.profile in _FIRST_RELEASE_PROFILES and _has_first_release_columns(series)
        if series.profile in series.kind.profiles or is_as_released:
            return True
        problem = say("not-a-choice", value=series.profile, choices=", ".join(series.kind.profiles))
        message = say("bad-value", key="profile", problem=problem)
        self.findings.append(Finding("type", message, series.place("profile"), field="profile"))
        return False

    def complete_products(self, series: Series) -> Iterator[Product]:
        """Those that lack no column. A column that the series should not have is reported too."""
        kind = LOCKING_ASSEMBLY if _has_first_release_columns(series) else series.kind
        known = [key for key in Product.model_fields if kind.has_column(key) or series.kind.has_column(key)]
        known += series.dimensions
        required = (*kind.required, *series.dimensions)
        for product in series.products:
            missing = [key for key in required if product.value(key) is None]
            for key, value in product:
                if key not in known and value not in (None, ()):
                    message = say("unknown-key", key=key, hint=nearest(key, missing) or nearest(key, known))
                    self.findings.append(
                        Finding("unknown-key", message, product.place(key), "error", product.code, key)
                    )
            for key in missing:
                message = say("missing-key", key=key)
                self.findings.append(Finding("missing-key", message, product.place(), "error", product.code, key))
            if not missing:
                yield product

    def allowed_path(self, name: str, suffixes: tuple[str, ...]) -> Path | None:
        """Where a file that the source names lies, if that is inside the source and it has one of the suffixes."""
        path = (self.folder / name).resolve()
        return path if path.suffix.lower() in suffixes and path.is_relative_to(self.folder.resolve()) else None

    def profile(self, name: str, place: Place) -> bytes | None:
        path = self.allowed_path(name, PROFILE_SUFFIXES)
        if path and path.is_file():
            try:
                return read_bytes(path)
            except InputError as error:
                self.findings += [dataclasses.replace(each, place=place) for each in error.findings]
        else:
            self.findings.append(Finding("press", say("profile-missing", name=name), place))
        return None

    def image(self, name: str, place: Place) -> None:
        path = self.allowed_path(name, IMAGE_SUFFIXES)
        if path is None:
            self.findings.append(Finding("image", say("image-not-allowed", name=name), place))
        elif not path.is_file():
            self.findings.append(Finding("image", say("image-missing", name=name), place))
        elif name not in self.images:
            from pubgen.formats.pictures.reading import check_picture

            try:
                content = read_bytes(path)
                findings, self.images[name] = check_picture(content, name), content
            except InputError as error:
                findings = list(error.findings)
            for each in findings:
                file = f"{name}:{each.place.line}" if each.place.line else name
                message = say("image-problem", file=file, problem=each.message)
                self.findings.append(dataclasses.replace(each, message=message, place=place))


def _has_first_release_columns(series: Series) -> bool:
    """The first release knew one kind of part, and gave its columns to a series of any type."""
    rows = series.products
    return all(each.Pm and not each.ratings for each in rows) and len({each.Tm is None for each in rows}) == 1


def _codes(series: Located) -> set[str]:
    rows = series.get("products")
    mappings = [series, *(rows if isinstance(rows, list) else [])]
    return {each["code"] for each in mappings if isinstance(each, Located) and isinstance(each.get("code"), str)}
