"""The results of a request as a workbook, one position a row."""

from pubgen.documents import wording
from pubgen.documents.workbooks import add_table, new_workbook
from pubgen.findings.problems import Message, say
from pubgen.findings.wording import words
from pubgen.model.application import InvalidPosition
from pubgen.sizing.judgement import listing_words, percent
from pubgen.sizing.quotes import Outcome
from pubgen.sizing.result import Result
from pubgen.sizing.rounding import round_down, round_up
from pubgen.sizing.selection import others

_HEADINGS = (
    *("Строка", "Номер КП", "Заказчик", "Наименование", "Количество", "Вывод", "Артикул", "Загрузка, %"),
    *("Расчётный момент, Н·м", "Наименьший диаметр ступицы, мм", "Условия и замечания"),
    "Допустимый пиковый момент, Н·м",
)


def results_workbook(outcomes: list[Outcome]) -> bytes:
    with new_workbook("Результаты подбора") as (workbook, content):
        add_table(workbook, "Результаты", _HEADINGS, [_row(outcome) for outcome in outcomes])
    return content.getvalue()


def _row(outcome: Outcome) -> list[str | float | None]:
    entry, result = outcome
    start: list[str | float | None] = [entry.line, entry.heading.quote, entry.heading.customer]
    verdict = words(wording.verdict(result), "ru")
    if isinstance(result, InvalidPosition):
        problems = " ".join(words(each.message, "ru").replace("\n", " ") for each in result.findings)
        return [*start, result.name, None, verdict, None, None, None, None, problems, None]
    figures: list[str | float | None] = [None] * 4
    if chosen := result.selected:
        hub = round_up(chosen.hub_min_mm, 1) or None
        figures = [chosen.code, chosen.value(percent), round_up(chosen.design_torque_nm, 1), hub]
    peak = round_down(result.peak_limit_nm or 0, 1) or None
    remarks = " ".join(words(each, "ru") for each in _remarks(result))
    return [*start, result.position.name, result.position.quantity, verdict, *figures, remarks or None, peak]


def _remarks(result: Result) -> list[Message]:
    if result.selected:
        return (
            wording.reviews(result) + wording.requirements(result) + wording.assumptions(result) + wording.peak(result)
        )
    if result.status == "listed":
        return [each.value(listing_words) for each in result.candidates] + wording.ways_out(result)
    failed = [say("answer-failed", code=each.code, reasons=wording.failures(each)) for each in others(result)]
    return (failed or [wording.why_no_candidates(result)]) + wording.ways_out(result)
