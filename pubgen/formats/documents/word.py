"""The tables and paragraphs of a .docx file. Tracked changes are read as accepted, and a deletion as struck text."""

from collections.abc import Iterator
from typing import Any

from pubgen.findings.problems import say
from pubgen.formats import limits
from pubgen.formats.cells import Aside, Grid
from pubgen.formats.documents.content import Block, Box, Look, Paragraph, TableRow, paragraphs, plain_text
from pubgen.formats.documents.layout import document_grid
from pubgen.formats.documents.word_package import is_word, read_parts
from pubgen.formats.file_format import TableFormat
from pubgen.formats.text import refuse

_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SYMBOL_FONT = {"C6": "Ø", "B4": "×", "D7": "·", "B7": "·", "B0": "°", "B1": "±", "A3": "≤", "B3": "≥", "2D": "−"}
_NOTES = {"commentReference": "comments", "footnoteReference": "footnotes", "endnoteReference": "endnotes"}
# A Fallback repeats its Choice for older programs.
_SKIPPED = frozenset(("pPr", "rPr", "tcPr", "sdtPr", "sectPr", "Fallback"))
_OFF = ("0", "false", "off")


def read_word(data: bytes, file: str) -> list[Grid]:
    parts = read_parts(data, file)
    document = _Document(parts, file)
    blocks = document.blocks(parts["document"][0], Look(), 0)
    for part in (*parts.get("header", ()), *parts.get("footer", ())):
        document.asides.append(Aside(say("document-margin"), plain_text(document.blocks(part, Look(), 0))))
    return [document_grid(blocks, file, document.asides)]


def _name(element: Any) -> str:
    """Without the namespace, which differs in Strict files."""
    return str(element.tag).rpartition("}")[2]


def _value(element: Any, name: str = "val") -> str:
    return next((str(value) for key, value in element.items() if key.rpartition("}")[2] == name), "")


def _properties(element: Any, holder: str) -> dict[str, str]:
    found = element.find("{*}" + holder)
    return {} if found is None else {_name(each): _value(each) for each in found}


def _count(text: str, least: int) -> int:
    return max(least, int(text[:9])) if text.isdecimal() else least


def _children(element: Any, name: str) -> Iterator[Any]:
    """Rows or cells, also those inside a form's control."""
    for child in element:
        if _name(child) == name:
            yield child
        elif _name(child) in ("sdt", "sdtContent", "customXml"):
            yield from _children(child, name)


def _paragraph_style(run: Any) -> str:
    # A paragraph's properties are its first child. Searching all of its runs for them would be quadratic.
    first = next(run.iterancestors("{*}p"), run)[0]
    style = first.find("{*}pStyle") if _name(first) == "pPr" else None
    return "" if style is None else _value(style)


def _is_prompt(control: Any) -> bool:
    """Whether a form's control still shows its prompt, such as «Введите текст»."""
    return "showingPlcHdr" in _properties(control, "sdtPr") and control.find("{*}sdtContent/{*}tbl") is None


class _Document:
    def __init__(self, parts: dict[str, list[Any]], file: str) -> None:
        self.file = file
        self.asides: list[Aside] = []
        self.styles: dict[str, dict[str, str]] = {}
        for style in (each for part in parts.get("styles", ()) for each in part.iterfind("{*}style")):
            base = style.find("{*}basedOn")
            inherited = {} if base is None else self.styles.get(_value(base), {})
            own = inherited | _properties(style, "rPr")
            self.styles[_value(style, "styleId")] = {
                key: own[key] for key in ("strike", "dstrike", "vanish", "vertAlign") if key in own
            }
        self.has_looks = any(self.styles.values())
        self.noted = 0
        self.notes: dict[tuple[str, str], str] = {}
        self.notes = {
            (kind, _value(note, "id")): plain_text(self.blocks(note, Look(), 0))
            for kind in _NOTES.values()
            for part in parts.get(kind, ())
            for note in part
        }

    def blocks(self, element: Any, look: Look, depth: int) -> list[Block]:
        blocks: list[Block] = []
        for child in element:
            self.walk(child, blocks, Paragraph(), look, depth + 1)
        return blocks

    def walk(self, element: Any, blocks: list[Block], paragraph: Paragraph, look: Look, depth: int) -> None:
        name = _name(element)
        if depth > limits.DOCUMENT_NESTING:
            raise refuse("limit", say("document-too-deep", limit=limits.DOCUMENT_NESTING), self.file)
        if name in ("t", "delText"):
            paragraph.add(element.text or "", look)
        elif name in _SIGNS:
            paragraph.add(_SIGNS[name], look)
        elif name == "sym":
            is_known = _value(element, "font") == "Symbol"
            paragraph.add((is_known and _SYMBOL_FONT.get(_value(element, "char")[-2:].upper())) or "\ufffd", look)
        elif name in _NOTES:
            self.note(self.notes.get((_NOTES[name], _value(element, "id")), ""), paragraph)
        elif name == "tbl":
            blocks.append(self.table(element, look, depth))
        elif name == "txbxContent":
            self.asides.append(Aside(say("document-text-box"), plain_text(self.blocks(element, look, depth))))
        elif name == "altChunk" or (name == "OLEObject" and _value(element, "ProgID").startswith(("Excel", "Word"))):
            raise refuse("file", say("document-embeds"), self.file)
        elif name == "OLEObject":  # an old formula, which may hold a figure
            paragraph.add("\ufffd", look)
        elif name not in _SKIPPED and not (name == "sdt" and _is_prompt(element)):
            if name == "p":
                blocks.append(paragraph := Paragraph())
            elif name in ("den", "f"):  # a fraction in a formula
                paragraph.add("/" if name == "den" else " ", look)
            look = self.look(element, name, look)
            for child in element:
                self.walk(child, blocks, paragraph, look, depth + 1)

    def note(self, text: str, paragraph: Paragraph) -> None:
        if text:
            self.noted += len(text)
            if self.noted > limits.UNPACKED_BYTES:
                raise refuse("limit", say("text-too-long", limit=limits.TEXT_LENGTH), self.file)
            paragraph.comments.append(text)

    def look(self, element: Any, name: str, outer: Look) -> Look:
        if name in ("del", "moveFrom"):
            return outer._replace(struck=True)
        if name == "sup":
            return outer._replace(raised=True)
        if name != "r" or not len(element):
            return outer
        own = _properties(element, "rPr")
        style = _paragraph_style(element) if self.has_looks else ""
        own = self.styles.get(style, {}) | self.styles.get(own.get("rStyle", ""), {}) | own
        return Look(
            struck=outer.struck or any(own.get(key, "0") not in _OFF for key in ("strike", "dstrike")),
            raised=outer.raised or own.get("vertAlign") == "superscript",
            hidden=outer.hidden or own.get("vanish", "0") not in _OFF,
        )

    def table(self, element: Any, look: Look, depth: int) -> list[TableRow]:
        rows: list[TableRow] = []
        above: dict[int, tuple[list[Box], int]] = {}
        """For each column, the row and the index of the cell that a merge would continue."""
        for row in _children(element, "tr"):
            properties = _properties(row, "trPr")
            row_look = look._replace(struck=True) if "del" in properties else look
            column = _count(properties.get("gridBefore", ""), 0)
            boxes = [Box([], column)] if column else []
            starts = {}
            for cell in _children(row, "tc"):
                own = _properties(cell, "tcPr")
                box = Box(self.blocks(cell, row_look, depth + 2), _count(own.get("gridSpan", ""), 1))
                if own.get("vMerge") in ("", "continue") and column in above:
                    holder, index = starts[column] = above[column]
                    holder[index] = holder[index]._replace(rows=holder[index].rows + 1)
                    # Word does not show the text of a continued cell.
                    if paragraphs(box.blocks) and (text := plain_text(box.blocks)):
                        holder[index].blocks.append(Paragraph(comments=[text]))
                elif own.get("hMerge") in ("", "continue") and boxes and not paragraphs(box.blocks):
                    boxes[-1] = boxes[-1]._replace(columns=boxes[-1].columns + box.columns)
                else:
                    starts[column] = boxes, len(boxes)
                    boxes.append(box)
                column += box.columns
            above = starts
            rows.append(TableRow(boxes))
        return rows


WORD = TableFormat(suffixes=(".docx",), other_suffixes=(".docm",), recognises=is_word, read=read_word)
