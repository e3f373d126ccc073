"""The fields of the questionnaire that is filled in on screen."""

from pubgen.model.questionnaire import QUESTIONNAIRE_VERSION, QUESTIONS, Question
from pubgen.rendering.jobs import Form, FormField


def _field(question: Question) -> FormField:
    key = question.key
    tooltip = f"{question.number}. {key.caption}" + (f" ({question.hint})" if question.hint else "")
    return FormField(question.name, tooltip, question.options, key.kind == "flag")


QUESTIONNAIRE_FORM = Form(QUESTIONNAIRE_VERSION, tuple(map(_field, QUESTIONS.values())))
