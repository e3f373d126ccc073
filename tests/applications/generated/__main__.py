"""python -m tests.applications.generated --cases 5000 --seed 1, or --explain 1-17 --save DIR for one case."""

import argparse
import re
import sys
from collections import Counter, defaultdict
from pathlib import Path

import pubgen
from pubgen import resources
from tests.applications.generated.cases import make_case
from tests.applications.generated.verdicts import HELD, MISREAD, RIGHT, judge, worst
from tests.frozen_main import DEFAULTS
from tests.support import SOURCE


def explain(case, catalog):
    print(f"{case.file}: {', '.join(case.features)}")
    for page in case.pages:
        print(f"\n{page.name}")
        for number, row in enumerate(page.rows, 1):
            print(f"{number:3}", " | ".join(map(_cell_text, row)))
    if not case.pages:
        print(case.data.decode())
    verdicts = judge(case, catalog)
    for index, verdict in enumerate(verdicts):
        print(f"\n{'' if verdict.extra else case.positions[index]}\n  {verdict.result} {verdict.reason}")
    return worst(verdicts) == MISREAD


def _cell_text(cell):
    marks = {
        f"^{cell.raised}": cell.raised,
        " [struck]": cell.struck,
        f" [comment: {cell.comment}]": cell.comment,
        f" [merged {cell.across}x{cell.down}]": cell.across * cell.down > 1,
    }
    return cell.text.replace("\r", "").replace("\n", "\\n") + "".join(mark for mark, on in marks.items() if on)


def survey(seeds, catalog, listed):
    shares = {title: Counter() for title in ("Cases", "Positions", "Cases with only harmless decoration")}
    cases, positions, harmless = shares.values()
    kinds = {MISREAD: defaultdict(list), HELD: defaultdict(list)}
    for seed in seeds:
        case = make_case(seed)
        try:
            verdicts = judge(case, catalog)
        except Exception as error:
            error.add_note(f"In case {seed}")
            raise
        cases[worst(verdicts)] += 1
        positions.update(each.result for each in verdicts if not each.extra or each.result == MISREAD)
        harmless[worst(verdicts)] += case.harmless
        faults = [each for each in verdicts if each.result == MISREAD or (each.result == HELD and case.harmless)]
        for (result, kind), reason in {(each.result, _kind(each)): each.reason for each in faults}.items():
            kinds[result][kind].append((seed, reason))
    for title, counts in shares.items():
        total = counts.total()
        parts = (f"{each} {counts[each]} ({counts[each] / (total or 1):.1%})" for each in (RIGHT, HELD, MISREAD))
        print(f"{title}: {total}; {', '.join(parts)}")
    for result, title in ((MISREAD, "Misread"), (HELD, "Held needlessly")):
        for found in sorted(kinds[result].values(), key=len, reverse=True)[:listed]:
            print(f"{title} in {len(found)}, as {found[0][0]}: {found[0][1][:260]}")
    return cases[MISREAD] > 0


def _kind(verdict):
    """The reason without its figures and places."""
    if verdict.result == MISREAD:
        return verdict.reason.partition(":")[0]
    return re.sub(r"request-\S+|Лист\d|\b[A-Z]*\d[\d.,]*|\W", "", verdict.reason)[:28]


def main():
    parser = argparse.ArgumentParser(description="Read generated requests. The exit status is 1 if any is misread.")
    parser.add_argument("--cases", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--kinds", type=int, default=20, help="how many kinds of fault to list")
    parser.add_argument("--explain", metavar="CASE", help="show one case, such as 1-17, with its truth and verdicts")
    parser.add_argument("--save", metavar="DIR", type=Path, help="with --explain: write the case's file here")
    options = parser.parse_args()
    resources.DEFAULTS = DEFAULTS
    catalog = pubgen.load(SOURCE)
    if not options.explain:
        return survey((f"{options.seed}-{n}" for n in range(options.cases)), catalog, options.kinds)
    case = make_case(options.explain)
    if options.save:
        options.save.mkdir(parents=True, exist_ok=True)
        (options.save / case.file).write_bytes(case.data)
    return explain(case, catalog)


if __name__ == "__main__":
    sys.exit(int(main()))
