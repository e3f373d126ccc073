"""The same work for plain WeasyPrint and for Typst."""

import html
import json
import re
import time
from dataclasses import replace

import typst

from pubgen.applications.files import read_application
from pubgen.documents.page_checks import PageChecker
from pubgen.publishing.outputs import documents
from pubgen.quoting.sheet import only_sheet
from pubgen.rendering import fonts
from pubgen.rendering.running import run_job
from tests.support import ROOT, SOURCE

_PREAMBLE = """#set document(title: "Образец")
#set page(paper: "a4", margin: 16mm)
#set text(font: "Source Sans Pro", size: 8.3pt, lang: "ru")
#set table(stroke: (x: none, y: 0.3pt + gray), inset: 2.5pt)
"""


def write_documents(maker, folder):
    """Every PDF's HTML, styles and fonts as ordinary files, for the baseline."""
    files = {name: fonts.face(name) for name in fonts.FACES}
    for name, make in documents(maker, PageChecker(maker, SOURCE)):
        job = make()
        job = getattr(job, "whole", job)
        links = "".join(f'<link rel="stylesheet" href="{sheet.name}">' for sheet in job.stylesheets)
        files[name.replace(".pdf", ".html")] = job.html.replace("</head>", links + "</head>").encode()
        files |= {sheet.name: sheet.text.encode() for sheet in job.stylesheets}
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def typst_pairs(maker, font_folder):
    """For the bare tables and for a sheet: a function that renders it with WeasyPrint, and one with Typst."""
    catalog = dict(documents(maker, PageChecker(maker, SOURCE)))["catalog.pdf"]().whole
    tables = "".join(re.findall(r'<table class="figures.*?</table>', catalog.html, re.S))
    bare = replace(catalog, html=f'<html lang="ru"><title>Образец</title><body>{tables}')
    example = (ROOT / "examples/conveyor.yaml").read_bytes()
    sheet = only_sheet(read_application(example, "a.yaml", maker.view.catalog)[0], maker).pdf_job()
    fonts_at_hand = typst.Fonts(include_system_fonts=False, font_paths=[str(font_folder)])

    def with_typst(markup):
        source = _as_typst(markup)
        # Typst reuses the layout of text that it has seen, so each run gets a size of its own.
        return lambda: typst.compile(
            source.replace("8.3pt", f"{8.3 + time.monotonic() % 1 / 100:.6f}pt").encode(),
            font_paths=fonts_at_hand,
            pdf_standards=["a-3b"],
        )

    return {
        "tables": (lambda: run_job(bare), with_typst(tables)),
        "sheet": (lambda: run_job(sheet), with_typst(sheet.html)),
    }


def _as_typst(markup):
    """The same headings, paragraphs, tables and drawing. Columns and colours are left out."""
    blocks = [_PREAMBLE]
    for match in re.finditer(r"<(table|svg|h\d|p|li)\b.*?</\1>", markup, re.S):
        if match[1] == "table":
            rows = [re.findall(r"<t[hd]\b([^>]*)>(.*?)</t[hd]>", row, re.S) for row in match[0].split("<tr")[1:]]
            cells = ", ".join(_cell(*cell) for row in rows for cell in row)
            blocks.append(f"#table(columns: {len(rows[-1])}, {cells})")
        elif match[1] == "svg":
            drawing = json.dumps(match[0].replace("Pubgen Sans", "Source Sans Pro"), ensure_ascii=False)
            blocks.append(f'#image(bytes({drawing}), format: "svg")')
        else:
            blocks.append(f"#{'heading' if match[1][0] == 'h' else 'par'}({_text(match[0])})")
    return "\n".join(blocks)


def _cell(attributes, content):
    spans = "".join(f"{name}: {count}, " for name, count in re.findall(r'(colspan|rowspan)="(\d+)"', attributes))
    return f"table.cell({spans}{_text(content)})"


def _text(markup):
    return json.dumps(" ".join(html.unescape(re.sub("<[^>]+>", "", markup)).split()), ensure_ascii=False)
