"""Pages saved as CSV, HTML and Word, and positions saved as JSON and YAML."""

import csv
import io
import json
from html import escape

import docx
import yaml

from tests.applications.generated.page import placed
from tests.applications.generated.values import Unit, draw_unit, kind_of, rounded, value_cell

SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def as_csv(draw, pages):
    delimiter = draw.weighted({";": 80, "\t": 20} if draw.decimal == "," else {",": 70, ";": 20, "\t": 10})
    rows = [[cell.text + cell.raised.translate(SUPERSCRIPTS) for cell in row] for page in pages for row in page.rows]
    if draw.chance(70):
        width = max(map(len, rows))
        rows = [row + [""] * (width - len(row)) for row in rows]
    out, ending = io.StringIO(), draw.choice(("\r\n", "\r\n", "\n"))
    plain = not any(delimiter in text or "\n" in text for row in rows for text in row)
    if plain and draw.chance(40, "quotes not escaped"):
        out.writelines(delimiter.join(row) + ending for row in rows)
    else:
        csv.writer(out, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return out.getvalue().encode(draw.encoding)


def _sentence(row):
    return " ".join(cell.text for cell in row if cell.text)


def _html_table(rows):
    parts = ['<table border="1">']
    for cells in placed(rows):
        parts.append("<tr>")
        for _, _, cell in cells:
            text = escape(cell.text).replace("\n", "<br>") + (cell.raised and f"<sup>{cell.raised}</sup>")
            spans = {"colspan": cell.across, "rowspan": cell.down}
            merges = "".join(f' {name}="{count}"' for name, count in spans.items() if count > 1)
            parts.append(f"<td{merges}>{f'<s>{text}</s>' if cell.struck else text or '&nbsp;'}</td>")
        parts.append("</tr>\n")
    return "".join([*parts, "</table>"])


def as_html(draw, pages):
    def paragraphs(rows):
        return "".join(f"<p>{escape(_sentence(row))}</p>" for row in rows)

    if draw.chance(50):
        body = "".join(_html_table(page.rows) for page in pages)
    else:
        body = "".join(paragraphs(page.above) + _html_table(page.table) + paragraphs(page.below) for page in pages)
    head = f'<head><meta http-equiv="Content-Type" content="text/html; charset={draw.encoding}"></head>'
    return f"<html>{head}<body>{body}</body></html>".encode(draw.encoding)


def as_docx(draw, pages):
    document, out = docx.Document(), io.BytesIO()
    for page in pages:
        for row in page.above:
            document.add_paragraph(_sentence(row))
        table = document.add_table(len(page.table), max(map(len, page.table)))
        grid = [row.cells for row in table.rows]
        for r, c, cell in (each for row in placed(page.table) for each in row):
            target = grid[r][c]
            if cell.across * cell.down > 1:
                target = target.merge(grid[r + cell.down - 1][c + cell.across - 1])
            run = target.paragraphs[0].add_run(cell.text)
            if cell.struck:
                run.font.strike = True
            if cell.raised:
                target.paragraphs[0].add_run(cell.raised).font.superscript = True
            if cell.comment:
                document.add_comment(run, cell.comment, author="Образец")
        for row in page.below or [[]]:
            document.add_paragraph(_sentence(row))
    document.save(out)
    return out.getvalue()


def as_keyed(draw, positions):
    """JSON or YAML, with pubgen's own keys. Some values are typed with a unit."""

    def typed(position, key):
        if not kind_of(key):
            return position[key]
        if key == "temperature_c" or draw.chance(20):
            return value_cell(draw, position, key, draw_unit(draw, key), "cell").text
        return rounded(position, key, Unit())

    written = [{key: typed(each, key) for key in each} for each in positions]
    data = written[0] if len(written) == 1 else {"customer": "ООО «Образец»", "positions": written}
    if draw.format == "yaml":
        return yaml.safe_dump(data, allow_unicode=True, default_flow_style=draw.choice((False, None))).encode()
    colon = draw.weighted({": ": 8, ":": 3, "\n: ": 1})
    text = json.dumps(data, ensure_ascii=draw.chance(40), indent=draw.choice((None, 2, "\t")), separators=(",", colon))
    return text.encode(draw.weighted({"utf-8": 9, "utf-8-sig": 1}))
