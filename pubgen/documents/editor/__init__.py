"""The editor's document: questions to the supplier, corrections and origins. No customer sees it."""
