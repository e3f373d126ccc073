"""How long work tells of its progress."""

from pubgen.findings.problems import Message


class Progress:
    """Says nothing. The command line has its own."""

    def note(self, message: Message) -> None:
        """Something that the user should know now."""

    def advance(self, done: int, total: int) -> None:
        """`done` of `total` documents are rendered."""
