"""Pages saved as OpenDocument and as SpreadsheetML 2003."""

import datetime
import io
import zipfile
from html import escape

from tests.applications.generated.page import placed

ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
OASIS = "urn:oasis:names:tc:opendocument:xmlns"
PREFIXES = {
    "office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle",
    "fo": "xsl-fo-compatible",
}  # fmt: skip
DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def _looks(pages):
    """A cell for each distinct style, by the style's name."""
    cells = {(cell.number_format, cell.struck): cell for page in pages for row in page.rows for cell in row}
    return {look: (f"ce{n}", cell) for n, (look, cell) in enumerate(cells.items())}


def _ods_style(name, cell):
    digits = '<number:number number:min-integer-digits="1"{}/>'
    if isinstance(cell.value, datetime.date):
        parts = (f'<number:{each} number:style="long"/>' for each in ("day", "month", "year"))
        kind, body = "date", "<number:text>.</number:text>".join(parts)
    elif cell.suffix == "%":
        kind, body = "percentage", digits.format(' number:decimal-places="0"') + "<number:text>%</number:text>"
    else:
        kind, body = (
            "number",
            digits.format("") + (cell.suffix and f"<number:text> {escape(cell.suffix)}</number:text>"),
        )
    struck = '<style:text-properties style:text-line-through-style="solid"/>' * cell.struck
    return (
        f'<number:{kind}-style style:name="N{name}">{body}</number:{kind}-style>'
        f'<style:style style:name="{name}" style:family="table-cell" style:data-style-name="N{name}">{struck}'
        "</style:style>"
    )


def _ods_cell(cell, style):
    attributes = f'table:style-name="{style}"'
    if isinstance(cell.value, datetime.date):
        attributes += f' office:value-type="date" office:date-value="{cell.value}"'
    elif cell.value is not None:
        kind = "percentage" if cell.suffix == "%" else "float"
        attributes += f' office:value-type="{kind}" office:value="{cell.value}"'
    elif cell.text:
        attributes += ' office:value-type="string"'
    if cell.across * cell.down > 1:
        attributes += f' table:number-columns-spanned="{cell.across}" table:number-rows-spanned="{cell.down}"'
    comment = cell.comment and f"<office:annotation><text:p>{escape(cell.comment)}</text:p></office:annotation>"
    raised = cell.raised and f'<text:span text:style-name="T1">{cell.raised}</text:span>'
    text = "".join(f"<text:p>{escape(each)}{raised}</text:p>" for each in cell.text.splitlines())
    return f"<table:table-cell {attributes}>{comment}{text}</table:table-cell>"


def as_ods(draw, pages):
    looks, tables = _looks(pages), []
    for page in pages:
        tables.append(f'<table:table table:name="{page.name}"><table:table-column table:number-columns-repeated="64"/>')
        for row, cells in zip(page.rows, placed(page.rows), strict=True):
            written = {c: _ods_cell(cell, looks[cell.number_format, cell.struck][0]) for _, c, cell in cells}
            body = "".join(written.get(c, "<table:covered-table-cell/>") for c in range(len(row)))
            rest = f'<table:table-cell table:number-columns-repeated="{64 - len(row)}"/>'
            tables.append(f"<table:table-row>{body}{rest}</table:table-row>")
        tables.append("</table:table>")
    names = " ".join(f'xmlns:{prefix}="{OASIS}:{name}:1.0"' for prefix, name in PREFIXES.items())
    content = (
        f'{DECLARATION}<office:document-content {names} office:version="1.2"><office:automatic-styles>'
        '<style:style style:name="T1" style:family="text"><style:text-properties style:text-position="super 58%"/>'
        f"</style:style>{''.join(_ods_style(*each) for each in looks.values())}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{''.join(tables)}</office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    manifest = (
        f'{DECLARATION}<manifest:manifest xmlns:manifest="{OASIS}:manifest:1.0" manifest:version="1.2">'
        f'<manifest:file-entry manifest:full-path="/" manifest:media-type="{ODS_TYPE}"/>'
        '<manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>'
    )
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", ODS_TYPE, zipfile.ZIP_STORED)
        archive.writestr("content.xml", content)
        archive.writestr("META-INF/manifest.xml", manifest)
    return out.getvalue()


def _xml_cell(column, cell, style):
    text = escape(cell.text).replace("\n", "&#10;")
    if cell.raised:
        data = f'<ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">{text}<Sup>{cell.raised}</Sup></ss:Data>'
    elif isinstance(cell.value, datetime.date):
        data = f'<Data ss:Type="DateTime">{cell.value}T00:00:00.000</Data>'
    elif cell.value is not None:
        data = f'<Data ss:Type="Number">{cell.value}</Data>'
    else:
        data = text and f'<Data ss:Type="String">{text}</Data>'
    comment = cell.comment and f"<Comment><ss:Data>{escape(cell.comment)}</ss:Data></Comment>"
    spans = {"MergeAcross": cell.across - 1, "MergeDown": cell.down - 1}
    merges = "".join(f' ss:{name}="{count}"' for name, count in spans.items() if count)
    return f'<Cell ss:Index="{column + 1}" ss:StyleID="{style}"{merges}>{data}{comment}</Cell>'


def as_spreadsheet_ml(draw, pages):
    looks, space = _looks(pages), "urn:schemas-microsoft-com:office:spreadsheet"
    parts = [
        DECLARATION,
        f'<?mso-application progid="Excel.Sheet"?>\n<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>',
    ]
    for name, cell in looks.values():
        font = '<Font ss:StrikeThrough="1"/>' * cell.struck
        parts.append(f'<Style ss:ID="{name}">{font}<NumberFormat ss:Format="{escape(cell.number_format)}"/></Style>')
    parts.append("</Styles>")
    for page in pages:
        parts.append(f'<Worksheet ss:Name="{page.name}"><Table>')
        for cells in placed(page.rows):
            row = "".join(_xml_cell(c, cell, looks[cell.number_format, cell.struck][0]) for _, c, cell in cells)
            parts.append(f"<Row>{row}</Row>\n")
        parts.append("</Table></Worksheet>")
    return "".join([*parts, "</Workbook>"]).encode()
