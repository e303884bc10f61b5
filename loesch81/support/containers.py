"""What a file may be wrapped in: gzip, and a mainframe's variable-length records."""

from __future__ import annotations

from io import BytesIO

from loesch81.support.diagnostics import file_error
from loesch81.support.files import read_stream

_DESCRIPTOR = 4  # bytes: the length with these four, big-endian, and two zeros


def unzipped(data: bytes, name: str) -> bytes:
    """Return what a gzip file holds, and any other data as they are."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    import gzip
    import zlib

    # A last Ctrl-Z is padding. Only the length of a file of 400 MiB would end in that byte.
    data = data.rstrip(b"\x1a")
    try:
        return read_stream(gzip.GzipFile(fileobj=BytesIO(data)), name)
    except (OSError, EOFError, zlib.error) as error:
        raise file_error(name, f"the gzip file is damaged: {error}") from None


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
