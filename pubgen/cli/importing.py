"""pubgen import"""

import re
from pathlib import Path
from typing import Any

import click

from pubgen.cli.common import NO, answer, report, tell
from pubgen.files import write_atomically
from pubgen.findings.errors import InputError
from pubgen.findings.problems import Finding, has_errors, say
from pubgen.resources import PACKAGE, source_folder

PROFILES = (
    "plain",
    "single-cone",
    "collar",
    "double-cone",
    "flanged-cone",
    "sleeve",
    "short-contact",
    "thrust-rings",
    "compact-cone",
    "slotted-nut",
    "short-nut",
    "bare-rings",
    "coupling",
    "shrink-disc",
)


@click.command("import")
@click.argument("table", type=click.Path(path_type=Path))
@click.option("--series", required=True, metavar="CODE", help="The series to add or update.")
@click.option("--dry-run", is_flag=True, help="Show the changes and the findings, and write nothing.")
@click.option("--force", is_flag=True, help="Write even if the checks find errors.")
@click.option("--remove-missing", is_flag=True, help="Remove the products that the table lacks. Default: keep them.")
@click.option(
    "--map",
    "maps",
    multiple=True,
    metavar="THEIRS=OURS",
    help='Name a column by its heading or number: "Torque=Mt", "7=Ta kN". "Price=-" leaves it out.',
)
@click.option("--columns", metavar="LIST", help="Name all columns in turn, in place of the header: code,d,D,H,-,Mt,...")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook that has several tables.")
@click.option("--decimal", type=click.Choice(["comma", "point"]), help="The decimal mark, where 1,200 is ambiguous.")
@click.option("--contact-length", metavar="COL", help="The length that bears on the hub. Default: H2.")
@click.option("--overall-length", metavar="COL", help="The length over the screws' heads. Default: H.")
@click.option("--body-length", metavar="COL", help="The length without the screws' heads.")
@click.option("--dimension", "meanings", multiple=True, metavar="SYMBOL=TEXT", help="What a dimension is, in Russian.")
@click.option("--name", help="The series' name, in Russian.")
@click.option("--description", help="A sentence or two that open the series' pages.")
@click.option("--origin", help="Where the figures come from. Default: the table's file name.")
@click.option("--type", metavar="TYPE", help="The KL type that gives the properties. Default: AB for the series KLAB.")
@click.option("--property", "--properties", "properties", multiple=True, metavar="KEY", help="A key from types.yaml.")
@click.option("--feature", "features", multiple=True, metavar="TEXT", help="A feature beyond the properties.")
@click.option("--note", "notes", multiple=True, metavar="TEXT", help="A note to print with the products.")
@click.option("--material", help="The material, as it is to be printed.")
@click.option("--stainless/--no-stainless", default=None, help="Whether the series is stainless.")
@click.option("--screw-class", metavar="CLASS", help="Strength class of the screws, such as 12.9.")
@click.option("--profile", type=click.Choice(PROFILES), help="The drawing's inner geometry.")
@click.option("--code-pattern", metavar="PATTERN", help="How codes follow from sizes. Default: CODE{d:03}.")
@click.option("--source", type=click.Path(path_type=Path), metavar="DIR", help="The catalog's data. Default: ./source.")
def import_table(table: Path, source: Path | None, dry_run: bool, force: bool, **given: Any) -> None:
    """Add or update a series from TABLE: .xlsx, CSV, TSV, an export's JSON, or text pasted out of a PDF."""
    from pubgen.editing.importing.plan import plan_import
    from pubgen.formats.text import shown

    folder = source_folder(source)
    is_packaged = folder.resolve().is_relative_to(PACKAGE) or (source is None and not Path("source").is_dir())
    if is_packaged and not dry_run:
        raise InputError(Finding("source", say("source-packaged")))
    plan = plan_import(table, folder, _options(**given))
    for line in plan.account:
        answer(line)
    report(plan.findings, err=False)
    is_refused = has_errors(plan.findings) and not force
    if plan.content is None:
        answer(say("import-no-change"))
    elif dry_run:
        answer(say("import-dry-run"))
    elif is_refused:
        tell(say("import-refused"))
    else:
        write_atomically(plan.path.resolve(), plan.content)
        answer(say("import-written", file=shown(plan.path)))
    if is_refused:
        raise SystemExit(NO)


def _options(series: str, columns: str | None, decimal: str | None, **given: Any) -> Any:
    from pubgen.editing.importing.options import ImportOptions

    # A wrongly encoded argument reaches Python as halves of surrogate pairs, which cannot be written.
    if re.search(r"\\ud[c-f]", ascii((series, given))):
        raise InputError(Finding("option", say("option-encoding")))
    given["properties"] = tuple(key.strip() for each in given["properties"] for key in each.split(",") if key.strip())
    lengths = {key: given.pop(key) for key in ("contact_length", "overall_length", "body_length")}
    return ImportOptions(
        series=series,
        maps=given.pop("maps"),
        columns=tuple(name.strip() for name in re.split("[,;]", columns)) if columns else (),
        sheet=given.pop("sheet"),
        decimal_mark="," if decimal == "comma" else "." if decimal == "point" else "",
        lengths={key: name for key, name in lengths.items() if name},
        meanings=given.pop("meanings"),
        remove_missing=given.pop("remove_missing"),
        facts={key: value for key, value in given.items() if value not in (None, ())},
    )
