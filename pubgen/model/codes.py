"""A product's code from its series' pattern."""

import re

# A pattern is users' text, so it never reaches str.format.
_SIZE = re.compile(r"\{([dD])(?::0([1-9]))?\}")


def is_code_pattern(pattern: str) -> bool:
    """Whether it names a diameter, and has no gaps but {d} and {D}, each with an optional width: {d:03}."""
    rest, gaps = _SIZE.subn("", pattern)
    return gaps > 0 and "{" not in rest and "}" not in rest


def product_code(pattern: str, d: float, D: float) -> str | None:
    """`KLDB{d:03}` gives KLDB050, or KLDB009.5: the width is that of the whole part. None for a wrong pattern."""

    def digits(gap: re.Match[str]) -> str:
        whole, point, fraction = format(d if gap[1] == "d" else D, ".10g").partition(".")
        return whole.zfill(int(gap[2] or 0)) + point + fraction

    return _SIZE.sub(digits, pattern) if is_code_pattern(pattern) else None


def coded_sizes(pattern: str, code: str) -> dict[str, float] | None:
    """The diameters that a code spells, by their keys. None if it does not follow the pattern."""
    before, *rest = _SIZE.split(pattern)
    form, keys = re.escape(before), rest[::3]
    for width, after in zip(rest[1::3], rest[2::3], strict=True):
        form += rf"([0-9]{{{width or 1},}}?(?:\.[0-9]+)?)" + re.escape(after)
    # A code is short, but many gaps in a row could be matched in very many ways.
    match = re.fullmatch(form, code) if len(keys) <= 4 else None
    return dict(zip(keys, map(float, match.groups()), strict=True)) if match else None
