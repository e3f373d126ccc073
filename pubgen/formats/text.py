"""Files to bytes, and bytes to text in whichever encoding they were saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from pubgen.findings.errors import InputError
from pubgen.findings.problems import Finding, Message, Place, say
from pubgen.formats import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x19\x1b-\x1f]")


def refuse(rule: str, message: Message, file: str, line: int | None = None) -> InputError:
    return InputError(Finding(rule, message, Place(file, line)))


def shown(path: Path) -> str:
    """A path as messages print it: relative to the current folder where it lies inside."""
    try:
        return path.absolute().relative_to(Path.cwd()).as_posix()
    except ValueError:
        return str(path)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise refuse("file", say("file-missing"), shown(path)) from None
    except OSError as error:
        raise refuse("file", say("file-unreadable", reason=error.strerror), shown(path)) from None
    check_size(data, shown(path))
    return data


def check_size(data: bytes, file: str) -> None:
    if len(data) > limits.FILE_BYTES:
        raise refuse("limit", say("file-too-large", limit=limits.FILE_BYTES // 2**20), file)


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    if head.count(0) > len(head) // 10:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Russian words in UTF-8 mean a damaged UTF-8 file, which must not pass as Windows-1251 gibberish.
        if re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){3}", data):
            return "utf-8"
        # Russian has runs of high bytes; in German or Italian they stand alone.
        return "cp1252" if b"\xb2" in data and not re.search(rb"[\xc0-\xff]{2}", data) else "cp1251"
    return "utf-8"


def decode(data: bytes, file: str) -> str:
    """The text with plain newlines and composed letters."""
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        raise refuse("encoding", say("not-text"), file, data.count(b"\n", 0, error.start) + 1) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", "").rstrip("\x1a")
    if control := _CONTROL.search(text):
        raise refuse("encoding", say("not-text"), file, text.count("\n", 0, control.start()) + 1)
    return unicodedata.normalize("NFC", text.replace("\ufeff", ""))
