"""The one type family, which installs with the package. The machine's fonts are never used."""

import html
import io
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

FACES = {"fonts/regular.ttf": "SourceSansPro-Regular.ttf", "fonts/semibold.ttf": "SourceSansPro-Semibold.ttf"}
# What a visitor may type or a script may print, beyond the text of the pages.
WEB_CHARACTERS = frozenset(
    [*map(chr, range(0x20, 0x7F)), *map(chr, range(0x410, 0x450)), *"ёЁ\u00a0«»–—−·×²№Ø≥≤σμπτ√…•↑↓"]
)


@cache
def face(name: str) -> bytes:
    package = find_spec("font_source_sans_pro")
    assert package and package.origin
    return (Path(package.origin).parent / "files" / FACES[name]).read_bytes()


@lru_cache(maxsize=16)
def _characters(font: bytes) -> frozenset[str]:
    from fontTools.ttLib import TTFont

    return frozenset(map(chr, TTFont(io.BytesIO(font), lazy=True).getBestCmap()))


def missing_characters(markup: str, own_fonts: tuple[bytes, ...] = ()) -> list[str]:
    """The characters of a page that neither the packaged font nor a user's own can show."""
    missing = set(html.unescape(markup)) - set("\n\t")
    for font in (face("fonts/regular.ttf"), *own_fonts):
        missing -= _characters(font)
    return sorted(missing)


def web_font(name: str, characters: str) -> bytes:
    """One face as WOFF2, cut down to these characters."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    options = subset.Options(layout_features=["kern"], hinting=False, name_IDs=["*"])
    options.drop_tables += ["GSUB", "BASE"]
    font = TTFont(io.BytesIO(face(name)), recalcTimestamp=False, recalcBBoxes=False, lazy=True)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=characters)
    subsetter.subset(font)
    font.flavor = "woff2"
    font.save(result := io.BytesIO())
    return result.getvalue()
