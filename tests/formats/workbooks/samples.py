"""One sheet with every kind of mark, in each format, and the means to make others."""

import io
import struct
import zipfile

import xlsxwriter
import xlwt
from xlwt.CompoundDoc import XlsDoc

from pubgen.formats.registry import import_format

BY_SIZE = '[>=1000]0.0," кН·м";0" Н·м"'
FOOTER = '&L&"Arial,Bold"&12Torque in kNm&R&P'


def read(data):
    return import_format(data, "no-suffix").read(data, "no-suffix")


def zipped(parts):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return packed.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def xlsx(fill):
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        fill(book, book.add_worksheet("Заявка"))
    return content.getvalue()


def xls(fill):
    book = xlwt.Workbook()
    fill(book, book.add_sheet("Заявка"))
    book.save(content := io.BytesIO())
    return content.getvalue()


def bare_xlsx(rows, after="", settings="", parts=None, links=""):
    """Strict, with prefixes, odd part names and no styles."""
    space = 'xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main"'
    return zipped(
        {
            "xl/Workbook.xml": f'<x:workbook {space} xmlns:r="r"><x:sheets><x:sheet name="A" r:id="1"/></x:sheets>'
            f"{settings}</x:workbook>",
            "xl/_rels/workbook.xml.rels": '<R><L Id="1" Type="a/worksheet" Target="/xl/a.xml"/></R>',
            "xl\\A.xml": f"<x:worksheet {space}><x:sheetData>{rows}</x:sheetData>{after}</x:worksheet>",
            "xl/_rels/a.xml.rels": f"<R>{links}</R>",
            **(parts or {}),
        }
    )


def fods(tables, styles=""):
    spaces = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("o", "t", "x", "s", "n"))
    return (
        f'<?xml version="1.0"?><o:document {spaces} o:mimetype="application/vnd.oasis.opendocument.spreadsheet">'
        f"<o:styles>{styles}</o:styles><o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body></o:document>"
    ).encode()


def ods(tables, styles=""):
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": fods(tables, styles)})


def excel_xml(content, encoding="utf-8"):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0" encoding="{encoding}"?>\n<?mso-application progid="Excel.Sheet"?>\n'
        f'<Workbook xmlns="{space}" xmlns:ss="{space}">{content}</Workbook>'
    ).encode(encoding)


def biff(*records, before=()):
    """The stream of an .xls workbook with one sheet, from pairs of a record's kind and its body."""

    def part(kind, pairs):
        start = (0x809, struct.pack("<HH12x", 0x600, kind))
        return b"".join(struct.pack("<HH", code, len(body)) + body for code, body in (start, *pairs, (0x0A, b"")))

    def head(offset):
        font, style = (0x31, bytes(14) + b"\1\0A"), (0xE0, bytes(20))
        return part(5, [(0x42, b"\xb0\4"), font, style, *before, (0x85, struct.pack("<I", offset) + b"\0\0\1\0A")])

    return head(len(head(0))) + part(0x10, records)


def compound(stream, name="Workbook"):
    XlsDoc().save(content := io.BytesIO(), stream)
    entry = struct.pack("<64sH", name.encode("utf-16-le"), 2 * len(name) + 2)
    return content.getvalue().replace(struct.pack("<64sH", "Workbook".encode("utf-16-le"), 18), entry)


def _fill_xlsx(book, sheet):
    struck, raised = book.add_format({"font_strikeout": True}), book.add_format({"font_script": 1})
    for index, (value, code) in enumerate([(2540, BY_SIZE), (2.5, "0%"), (45292, "dd.mm.yyyy")]):
        sheet.write(0, index, value, book.add_format({"num_format": code}))
    sheet.write_rich_string("A2", "10", raised, "4")
    sheet.write_rich_string("B2", struck, "450", " 900")
    sheet.write("C2", "отмена", struck)
    sheet.write("D2", "450\r\n900")
    sheet.merge_range("A3:B4", "СЧ20")
    sheet.write("C4", 7)
    sheet.write("D4", "=C4*2")
    sheet.set_row(3, options={"hidden": True})
    sheet.set_column("D:D", options={"hidden": True})
    sheet.write_comment("F9", "Автор:\nпуск 900", {"author": "Автор"})
    sheet.insert_textbox("H2", "Удары")
    sheet.set_footer(FOOTER)
    (hidden := book.add_worksheet("Расчёт")).write_row(0, 0, ["пик", 5])
    hidden.hide()


def _fill_xls(book, sheet):
    for index, (value, code) in enumerate([(2540, BY_SIZE), (2.5, "0%"), (45292, "dd.mm.yyyy")]):
        sheet.write(0, index, value, xlwt.easyxf(num_format_str=code))
    sheet.write_rich_text(1, 0, ["10", ("4", xlwt.easyfont("escapement superscript"))])
    sheet.write_rich_text(1, 1, [("450", xlwt.easyfont("struck_out on")), (" 900", xlwt.Font())])
    sheet.write(1, 2, "отмена", xlwt.easyxf("font: struck_out on"))
    sheet.write(1, 3, "450\r\n900")
    sheet.write_merge(2, 3, 0, 1, "СЧ20")
    sheet.write(3, 2, 7)
    sheet.write(3, 3, xlwt.Formula("C4*2"))
    sheet.row(3).hidden = sheet.col(3).hidden = True
    sheet.header_str, sheet.footer_str = b"", FOOTER.encode()
    hidden = book.add_sheet("Расчёт")
    hidden.header_str = hidden.footer_str = b""
    hidden.write(0, 0, "пик")
    hidden.write(0, 1, 5)
    hidden.visibility = 1


_ODS_STYLES = """
<n:number-style s:name="k"><n:number n:display-factor="1000"/><n:text> кН·м</n:text></n:number-style>
<n:number-style s:name="n"><n:number/><n:text> Н·м</n:text>
<s:map s:condition="value()&gt;=1000" s:apply-style-name="k"/></n:number-style>
<s:style s:name="base" s:family="table-cell" s:data-style-name="n"/>
<s:style s:name="torque" s:family="table-cell" s:parent-style-name="base"/>
<s:style s:name="gone" s:family="table-cell"><s:text-properties s:text-line-through-style="solid"/></s:style>
<s:style s:name="gone" s:family="text"><s:text-properties s:text-line-through-type="single"/></s:style>
<s:style s:name="up" s:family="text"><s:text-properties s:text-position="33% 58%"/></s:style>
<s:style s:name="hidden" s:family="table"><s:table-properties t:display="false"/></s:style>
<s:master-page><s:footer><x:p>Torque in kNm <x:page-number>1</x:page-number></x:p></s:footer></s:master-page>"""
_ODS_TABLES = """
<t:table t:name="Заявка"><t:shapes><t:frame><t:text-box><x:p>Удары</x:p></t:text-box></t:frame></t:shapes>
<t:table-column t:default-cell-style-name="torque"/><t:table-column t:number-columns-repeated="2"/>
<t:table-column t:visibility="collapse"/>
<t:table-row><t:table-cell o:value-type="float" o:value="2540"/>
<t:table-cell o:value-type="percentage" o:value="2.5"/><t:table-cell o:value-type="date" o:date-value="2024-01-01"/>
<t:table-cell t:number-columns-repeated="16000"/></t:table-row>
<t:table-row><t:table-cell><x:p>10<x:span x:style-name="up">4</x:span></x:p></t:table-cell>
<t:table-cell><x:p><x:span x:style-name="gone">450</x:span><x:s/>900</x:p></t:table-cell>
<t:table-cell t:style-name="gone"><x:p>отмена</x:p></t:table-cell>
<t:table-cell><x:p>450</x:p><x:p>900</x:p></t:table-cell></t:table-row>
<t:table-row><t:table-cell t:number-rows-spanned="2" t:number-columns-spanned="2"><x:p>СЧ20</x:p></t:table-cell>
</t:table-row><t:table-row t:visibility="collapse"><t:covered-table-cell t:number-columns-repeated="2"/>
<t:table-cell o:value-type="float" o:value="7"/><t:table-cell t:formula="of:=[.C4]*2"/></t:table-row>
<t:table-row t:number-rows-repeated="4"><t:table-cell/></t:table-row>
<t:table-row><t:table-cell t:number-columns-repeated="5"/>
<t:table-cell><o:annotation><o:creator>Автор</o:creator><x:p>пуск 900</x:p></o:annotation></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row></t:table>
<t:table t:name="Расчёт" t:style-name="hidden"><t:table-row><t:table-cell><x:p>пик 5</x:p></t:table-cell></t:table-row>
</t:table>"""
_EXCEL_XML = """
<Styles><Style ss:ID="t"><NumberFormat ss:Format='[&gt;=1000]0.0," кН·м";0" Н·м"'/></Style>
<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
<Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Заявка"><Table><Column ss:StyleID="t"/><Column ss:Index="4" ss:Hidden="1"/>
<Row><Cell><Data ss:Type="Number">2540</Data></Cell><Cell ss:StyleID="p"><Data ss:Type="Number">2.5</Data></Cell>
<Cell><Data ss:Type="DateTime">2024-01-01T00:00:00.000</Data></Cell></Row>
<Row><Cell><ss:Data ss:Type="String">10<Sup>4</Sup></ss:Data></Cell>
<Cell><Data ss:Type="String"><S>450</S> 900</Data></Cell>
<Cell ss:StyleID="s"><Data ss:Type="String">отмена</Data></Cell>
<Cell><Data ss:Type="String">450&#10;900</Data></Cell></Row>
<Row><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">СЧ20</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="3"><Data ss:Type="Number">7</Data></Cell>
<Cell ss:Formula="=RC[-1]*2"><Data ss:Type="Number">0</Data></Cell></Row>
<Row ss:Index="9"><Cell ss:Index="6">
<Comment ss:Author="Автор"><Data><B>Автор:</B> пуск 900</Data></Comment></Cell></Row>
</Table><WorksheetOptions><PageSetup><Footer Data="&amp;LTorque in kNm"/></PageSetup></WorksheetOptions></Worksheet>
<Worksheet ss:Name="Расчёт"><Table><Row><Cell><Data ss:Type="String">пик 5</Data></Cell></Row></Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>"""

SAMPLES = {
    "xlsx": lambda: xlsx(_fill_xlsx),
    "xls": lambda: xls(_fill_xls),
    "ods": lambda: ods(_ODS_TABLES, _ODS_STYLES),
    "fods": lambda: fods(_ODS_TABLES, _ODS_STYLES),
    "xml": lambda: excel_xml(_EXCEL_XML),
    "xml-1251": lambda: excel_xml(_EXCEL_XML, "windows-1251"),
    "xml-utf16": lambda: excel_xml(_EXCEL_XML, "utf-16"),
}


def table(kind, rows):
    """Plain rows of text in one of the formats."""

    def cells(row_tag, cell):
        return "".join(f"<{row_tag}>{''.join(map(cell.format, row))}</{row_tag}>" for row in rows)

    if kind == "xls":
        return xls(lambda _, sheet: [sheet.write(y, x, v) for y, row in enumerate(rows) for x, v in enumerate(row)])
    if kind == "ods":
        return ods(f"<t:table>{cells('t:table-row', '<t:table-cell><x:p>{}</x:p></t:table-cell>')}</t:table>")
    if kind == "xml":
        return excel_xml(f"<Worksheet><Table>{cells('Row', '<Cell><Data>{}</Data></Cell>')}</Table></Worksheet>")
    return bare_xlsx(cells("x:row", '<x:c t="inlineStr"><x:is><x:t>{}</x:t></x:is></x:c>'))
