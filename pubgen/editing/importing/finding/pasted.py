"""A table pasted out of a PDF: values between spaces, under a header that is broken over many lines."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from pubgen.editing.importing.heading_words import ideas_in, ideas_of, is_unit, symbol_key, tidy, words_of
from pubgen.editing.importing.recognising import SIZE_PAIR, Heading, content_of, recognise, usual_content
from pubgen.editing.importing.table import Table, cell_at, is_data
from pubgen.findings.errors import InputError
from pubgen.findings.problems import Finding, Place, say
from pubgen.formats.cells import Row, cell_text, check_extent
from pubgen.formats.text import refuse
from pubgen.formats.units import find_unit

_FEWEST_VALUES = 5
_HEADER_LINES = 80
_SCREW = re.compile(r"\b([MМ]) ?(\d[\d.,]*)(?: ?[xXхХ×] ?(\d+))?\b")
_TIMES = re.compile(r"(?<![\w.,])([\d.,]+) ?[xXхХ×] ?(?=[\dMМ])")
_SPACED_CODE = re.compile(r"^([^\W\d]{2}) ?([^\W\d]{2}) (?=\d{3} )")
# A narrow or no-break space before three digits groups thousands, in a line that has ordinary spaces too.
_THOUSANDS = re.compile(r"(?<=\d)[\u00a0\u2009\u202f](?=\d{3}\b)")


def pasted_rows(text: str, file: str) -> list[Row]:
    """The lines that look like a product's values."""
    lines = dict(enumerate(text.split("\n"), 1))
    check_extent(sum(map(bool, lines.values())), 0, 0, file, len(lines))
    rows = [row for number, line in lines.items() if _is_product(row := Row.of(number, _values(line)))]
    # Where wide gaps part the columns, a single space may stand inside a number.
    wide = [Row.of(row.line, _values(_closed_up(lines[row.line]))) for row in rows]
    if len({len(row.cells) for row in wide}) == 1 and all(lines[row.line].count("  ") > 3 for row in rows):
        return wide
    return rows


def pasted_table(text: str, file: str, rows: list[Row], columns: Sequence[str], named: Collection[str]) -> Table:
    """`columns` are all the columns, if the editor lists them; `named` are the headings that the editor explains."""
    if SIZE_PAIR in columns:
        rows = [_with_pair(row, columns.index(SIZE_PAIR)) for row in rows]
    width = len(columns)
    usual = width or Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    if uneven := [row for row in rows if len(row.cells) != usual][:10]:
        problems = ((say("pasted-row", found=len(row.cells), wanted=usual), row.line) for row in uneven)
        raise InputError(*(Finding("table", message, Place(file, line)) for message, line in problems))
    lines = [line.strip() for line in text.split("\n")]
    above, taken = lines[: rows[0].line - 1], {row.line for row in rows}
    skipped = [
        Row(number, [line])
        for number, line in enumerate(lines, 1)
        if number > rows[0].line and number not in taken and line and line not in above
    ]
    # A line that is mostly unreadable may still be a product.
    last_above = [Row(number, [line]) for number, line in enumerate(above, 1) if line][-1:]
    for row in (*last_above, *skipped):
        if sum(content_of(value) != "text" for value in _values(lines[row.line - 1])) * 2 >= usual:
            raise refuse("table", say("pasted-row-unclear"), file, row.line)
    headings = [Heading("")] * width or _header("\n".join(above[-_HEADER_LINES:]), rows, named)
    if headings is None:
        first = " ".join(map(cell_text, rows[0].cells))
        raise refuse("header", say("pasted-header", count=usual, row=first), file, rows[0].line)
    words = re.findall(r"[^\s,()\[\]]+", " ".join(above[-_HEADER_LINES:])) if columns else []
    loose = tuple(dict.fromkeys(word for word in words if is_unit(word) and _needs_converting(word)))
    return Table(file, rows[0].line, headings, rows, skipped, loose_units=loose)


def _needs_converting(text: str) -> bool:
    unit = find_unit(text)
    return unit is not None and unit.factor != 1


def _with_pair(row: Row, column: int) -> Row:
    pair = "x".join(map(cell_text, row.cells[column : column + 2]))
    return Row(row.line, [*row.cells[:column], pair, *row.cells[column + 2 :]])


def _closed_up(line: str) -> str:
    return re.sub(r"(?<!\S)\d{1,3}(?: \d{3})+(?=[.,]\d|\s\s|$)", lambda number: number[0].replace(" ", ""), line)


def _values(line: str) -> list[str]:
    if len(line) > 2000:
        return []
    line = " ".join((_THOUSANDS.sub("", line) if " " in line.strip() else line).split())
    line = _SCREW.sub(lambda screw: f"M{screw[2]}x{screw[3]}" if screw[3] else f"M{screw[2]}", line)
    return _TIMES.sub(r"\1 ", _SPACED_CODE.sub(r"\1\2", line)).split()


def _is_product(row: Row) -> bool:
    values = sum(content_of(cell) != "text" for cell in row.cells)
    return values >= _FEWEST_VALUES and values >= 0.7 * len(row.cells) and is_data(row)


def _header(text: str, rows: Sequence[Row], named: Collection[str]) -> list[Heading] | None:
    """The last headings before the rows, provided that each suits its column and nothing unknown stands between."""
    width = len(rows[0].cells)
    found = _headings(text, width, named)[-width:]
    if len(found) < width or None in found:
        return None
    headings: list[Heading] = []
    keys: list[str | None] = []
    releases = "release" in ideas_in(tidy(text))
    for column, heading in enumerate(filter(None, found)):
        content = usual_content(cell_at(row, column) for row in rows)
        key = recognise(heading, content)
        if key in ("screw", "screws") and key in keys and releases:
            heading = replace(heading, groups=("release",))
        elif heading.label not in named and (key is None or (content != "number" and key not in ("code", "screw"))):
            return None
        headings.append(heading)
        keys.append(key)
    return headings


def _headings(text: str, width: int, named: Collection[str]) -> list[Heading | None]:
    """A heading for each symbol and each phrase that can stand alone, and None for what is not understood."""
    text = re.sub(r"\b([dD]) ?[xXхХ×] ?([dD])\b", r"\1 \2", tidy(text))
    found: list[Heading | None] = []
    units: list[str] = []
    phrase: list[str] = []
    for token in [*re.findall(r"[(\[][^)\]]*[)\]]|[^\s,(\[]+", text), ""]:
        if is_unit(token):
            units.append(token.strip("()[] "))
            continue
        if len(units) == width and len(found) >= width:  # a line of units
            found[-width:] = [
                each and replace(each, unit=unit) for each, unit in zip(found[-width:], units, strict=True)
            ]
        elif len(units) == 1 and not phrase and found and found[-1]:
            found[-1] = replace(found[-1], unit=units[0])
        elif any(map(_needs_converting, units)):
            return []  # it belongs to no one column
        units = []
        known = [ideas_of(word) for word in words_of(token)]
        ideas = ideas_in(token)
        last = found[-1].names[0] if found and found[-1] and not phrase and not found[-1].unit else ""
        if token in named or (symbol_key(token) and None in known):
            # «Масса m» and «Количество винтов z» are one column each.
            if not (last and not symbol_key(last) and symbol_key(token) in ("mass", "screws")):
                found.append(Heading(token, (token,)))
            phrase = []
        elif None in known:
            found.append(None)
        elif ideas & {"code", "mass", "count"} and not (ideas == {"count"} and "code" in ideas_in(last)):
            found.append(Heading(token, (f"{token} screws" if ideas == {"count"} else token,)))
            phrase = []
        elif "screw" in ideas and "count" in ideas_in(last) and found[-1] and " " not in found[-1].label:
            found[-1] = replace(found[-1], label=f"{found[-1].label} {token}")
        elif ideas == {"screw"} and token.lower() in ("винт", "screw", "schraube"):
            found.append(Heading(token, (token,)))
            phrase = []
        elif token:
            phrase.append(token)
    return found
