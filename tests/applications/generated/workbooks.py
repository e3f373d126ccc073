"""Pages saved by the three libraries that write Excel's formats."""

import datetime
import io

import openpyxl
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.applications.generated.page import placed


def _cells(page):
    return (each for row in placed(page.rows) for each in row)


def by_xlsxwriter(draw, pages):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for page in pages:
            sheet = book.add_worksheet(page.name)
            for r, c, cell in _cells(page):
                style = book.add_format({"num_format": cell.number_format, "font_strikeout": cell.struck})
                if cell.across * cell.down > 1:
                    sheet.merge_range(r, c, r + cell.down - 1, c + cell.across - 1, "", style)
                if cell.raised:
                    sheet.write_rich_string(r, c, cell.text, book.add_format({"font_script": 1}), cell.raised)
                elif cell.formula:
                    sheet.write_formula(r, c, cell.formula, style, cell.value)
                elif cell.value is not None:
                    sheet.write(r, c, cell.value, style)
                elif cell.text:
                    sheet.write_string(r, c, cell.text, style)
                if cell.comment:
                    sheet.write_comment(r, c, cell.comment)
    return out.getvalue()


def by_openpyxl(draw, pages):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.name)
        for r, c, cell in _cells(page):
            target = sheet.cell(r + 1, c + 1, (cell.text or None) if cell.value is None else cell.value)
            target.number_format = cell.number_format
            if cell.raised:
                target.value = CellRichText(cell.text, TextBlock(InlineFont(vertAlign="superscript"), cell.raised))
            if cell.struck:
                target.font = Font(strike=True)
            if cell.comment:
                target.comment = Comment(cell.comment, "Образец")
            if cell.across * cell.down > 1:
                sheet.merge_cells(None, r + 1, c + 1, r + cell.down, c + cell.across)
    book.save(out)
    return out.getvalue()


def by_xlwt(draw, pages):
    book, out = xlwt.Workbook(style_compression=2), io.BytesIO()
    for page in pages:
        sheet = book.add_sheet(page.name, cell_overwrite_ok=True)
        for r, c, cell in _cells(page):
            style = xlwt.easyxf("font: struck_out on" if cell.struck else "", cell.number_format)
            value = cell.text if cell.value is None else cell.value
            if isinstance(value, datetime.date):
                value = datetime.datetime.combine(value, datetime.time())
            if cell.raised:
                sheet.write_rich_text(r, c, [cell.text, (cell.raised, xlwt.easyfont("escapement superscript"))])
            elif cell.across * cell.down > 1:
                sheet.write_merge(r, r + cell.down - 1, c, c + cell.across - 1, value, style)
            else:
                sheet.write(r, c, value, style)
    book.save(out)
    return out.getvalue()
