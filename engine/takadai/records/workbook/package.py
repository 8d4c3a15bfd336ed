"""Checking a workbook's zip file before anything in it is parsed."""

from io import BytesIO
from zipfile import ZipFile

from takadai.errors import Problem, RecordError
from takadai.records.intake import limits
from takadai.text import Text

_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".emf", ".wmf", ".bin")


def check_package(content: bytes, file: str) -> None:
    """Raises RecordError past a limit. A zip part never unpacks to more than it declares."""
    with ZipFile(BytesIO(content)) as package:
        parts = package.infolist()
        if len(parts) > limits.WORKBOOK_PARTS:
            raise limits.too_large("parts", limits.WORKBOOK_PARTS, file)
        if sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            raise limits.too_large("unpacked", limits.UNPACKED_BYTES // limits.MEGABYTE, file)
        tags = 0
        for part in parts:
            if part.filename.lower().endswith(_PICTURES):
                continue
            xml = package.read(part)
            if b"<!ENTITY" in xml:
                raise not_a_workbook(file)
            count = xml.count(b"<")
            tags += count
            if tags > limits.WORKBOOK_TAGS:
                raise limits.too_large("tags", limits.WORKBOOK_TAGS, file)
            # Styles and shared text cost many times more to load than cells do.
            if count > limits.STYLE_TAGS and "worksheets/" not in part.filename:
                raise limits.too_large("tags", limits.STYLE_TAGS, f"{file} ({part.filename})")


def not_a_workbook(file: str) -> RecordError:
    message = Text(
        "ブックとして読めません。壊れているか、パスワード付きか、.xlsx 以外の形式です。",
        "The workbook cannot be read. It is damaged, has a password, or is not in .xlsx format.",
    )
    hint = Text(
        "表計算ソフトで開き、パスワードなしの Excel ブック（.xlsx）として保存し直してください。",
        "Open it in a spreadsheet program, and save it as .xlsx with no password.",
    )
    return RecordError(Problem(message, file, hint=hint))
