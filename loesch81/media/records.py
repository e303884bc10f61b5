"""A mainframe's files have records, and no line ends: all of one length, or each with its own."""

from __future__ import annotations

from collections.abc import Sequence

from loesch81.support.diagnostics import file_error
from loesch81.support.text import chunks

_DESCRIPTOR = 4  # bytes: the length with these four, big-endian, and two zeros
_SAMPLE = 1 << 16


def variable_records(data: bytes, name: str) -> list[bytes] | None:
    """Return the records, blocked or not, or None if the file is not made of such."""
    if data[1:4] == data[5:8] == bytes(3):  # UTF-32, whose characters read as descriptors
        return None
    records, rest = _chain(data)
    if len(records) > 2 and rest.strip(b"\x00\x1a\r\n"):
        raise file_error(name, f"variable-length record {len(records) + 1} is cut short or damaged")
    if not records or rest.strip(b"\x00\x1a\r\n"):
        return None
    if _is_block(records[0]) and all(map(_is_block, records)):
        return [record for block in records for record in _chain(block)[0]]
    return records


def _is_block(record: bytes) -> bool:
    inner, rest = _chain(record)
    return bool(inner) and not rest


def _chain(data: bytes) -> tuple[list[bytes], bytes]:
    records, at = [], 0
    while data[at + 2 : at + _DESCRIPTOR] == b"\0\0":
        end = at + int.from_bytes(data[at : at + 2])
        if not at + _DESCRIPTOR <= end <= min(len(data), at + 32760):
            break
        records.append(data[at + _DESCRIPTOR : end])
        at = end
    return records, data[at:]


def is_unbroken(body: str, length: int) -> bool:
    """Say whether a text is fixed records, in which a line end can only be a stray character."""
    first_end = body.find("\n")
    if first_end < 0:
        return len(body) > length
    rare_line_ends = len(body) >= 2 * length * (body.count("\n") + 1)
    return rare_line_ends and len(body) % length == 0 and bool(body[length:first_end].strip())


def cut_records(body: str, lengths: Sequence[int], may_count_bytes: bool) -> str:
    """Return fixed records as lines, taking the one of the ``lengths`` that fits best."""
    # Some tools pad UTF-8 records by bytes. Dividing without a remainder tells.
    in_bytes = may_count_bytes and all(len(body) % length for length in lengths)
    if in_bytes:
        body = body.encode().decode("latin-1")

    def misfit(length: int) -> tuple[bool, int]:
        """A wrong length scatters the columns in which the records begin."""
        indents = {len(record.lstrip(" ")) for record in chunks(body[:_SAMPLE], length)}
        return len(body) % length > 0, len(indents)

    lines = chunks(body.replace("\n", "\x0b"), min(lengths, key=misfit))
    text = "".join([line.rstrip("\x00") + "\n" for line in lines])
    return text.encode("latin-1").decode(errors="replace") if in_bytes else text
