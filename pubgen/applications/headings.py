"""The key that a column's heading means, in any letter case, word order or grammatical case."""

import re
from functools import lru_cache

from pubgen.model.keys import KEYS
from pubgen.model.spelling import latin

_ENDING = re.compile(r"(?<=[а-я]{3})(?:ого|его|ая|яя|ой|ый|ий|ое|ее|ые|ие|ия|ов|[аяыиеоуюьй])$")
# «Момент T» and «Диаметр вала (d)» carry their symbol. A D may mean the other diameter, and a small letter a unit.
_SYMBOL = re.compile(r" \(?(?:[TMТМFRPσ][a-zа-я]{0,2}|[dnsbØ⌀])\)?$")
_FILLERS = frozenset(("в", "на"))
_LOAD_WORDS = re.compile(
    r"момент|нагруз|усили|\bсил|мощн|передаточн|torque|force|load|moment|power|\bratio"
    r"|^(?:[mмtт] ?(?:max|макс|изг|пуск|пик|кр|ном|[a-z])?|f[a-z]{0,3}|r)$",
    re.IGNORECASE,
)
_ROW_NUMBER = re.compile(r"(?:№|#|n|no|nr|номер)?\s*(?:п/п|пп|поз|позиции|строки)?\.?", re.IGNORECASE)


def _words(heading: str) -> list[str]:
    return [word for word in re.findall(r"[^\W_]+|[№⌀]", heading.lower().replace("ё", "е")) if word not in _FILLERS]


def _stems(words: list[str]) -> frozenset[str]:
    return frozenset(latin(_ENDING.sub("", word)) for word in words)


_BY_STEMS = {
    _stems(_words(name)): key.name
    for key in KEYS.values()
    for name in (key.name, key.label, *filter(None, key.aliases.split(";")))
}


@lru_cache(maxsize=2048)
def key_for_heading(name: str) -> str | None:
    """`name` is the heading without its unit."""
    if name == "d":  # the shaft; D is the assembly's outer diameter, and no input
        return "shaft_mm"
    plain = name if "," in name else _SYMBOL.sub("", name)
    return _BY_STEMS.get(_stems(_words(name))) or _BY_STEMS.get(_stems(_words(plain)))


def is_row_number(heading: str) -> bool:
    return bool(heading and _ROW_NUMBER.fullmatch(heading))


def sounds_like_load(heading: str) -> bool:
    return bool(_LOAD_WORDS.search(heading))
