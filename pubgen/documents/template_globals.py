"""The names that every template and macro sees, whatever the catalog."""

from pubgen.documents.calculation.general import GeneralMethod
from pubgen.documents.form_layout import FORM_LAYOUT

GLOBALS = {"form_layout": FORM_LAYOUT, "general_method": GeneralMethod}
