"""The script that a user would write instead of pubgen's build: each HTML file to WeasyPrint, one after another."""

import sys
from pathlib import Path

import weasyprint

if __name__ == "__main__":
    for page in sorted(Path(sys.argv[1]).glob("*.html")):
        weasyprint.HTML(page).write_pdf(page.with_suffix(".pdf"), pdf_variant="pdf/a-3a")
