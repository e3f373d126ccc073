"""The names that every template and macro sees, whatever the catalog."""

from types import SimpleNamespace

from pubgen.documents.calculation.formulas import GeneralFormulas
from pubgen.documents.form_layout import FORM_LAYOUT
from pubgen.sizing import loads
from pubgen.sizing.checks import hub, shaft

GLOBALS = {
    "form_layout": FORM_LAYOUT,
    "general_formulas": GeneralFormulas,
    "quantities": SimpleNamespace(loads=loads, hub=hub, shaft=shaft),
}
