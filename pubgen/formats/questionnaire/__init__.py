"""The questionnaire that a customer has filled in on screen: its fields, and all else that the PDF holds."""
