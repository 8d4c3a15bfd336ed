"""Rewrites the project's files that follow from the vocabulary.

Run `python -m takadai.records.export.generated` in a checkout after changing a field or a finding.
"""

import json
from pathlib import Path

from takadai.files import data_folder, write_whole
from takadai.language.compiled.library import Library
from takadai.language.loading import load_library
from takadai.records.describing import record_vocabulary
from takadai.records.export.field_reference import field_reference
from takadai.records.export.file_bytes import record_file
from takadai.records.export.schema import record_schema
from takadai.records.intake.record_files import read_record


def generated_texts(library: Library) -> dict[Path, str]:
    vocabulary = record_vocabulary(library)
    folder = data_folder("building_schemas")
    schema = json.dumps(record_schema(vocabulary), ensure_ascii=False, indent=2) + "\n"
    return {
        folder / "record.schema.json": schema,
        folder.parent / "docs" / "fields.md": field_reference(vocabulary),
    }


def main() -> None:
    library = load_library()
    vocabulary = library.vocabulary
    for path, text in generated_texts(library).items():
        write_whole(path, text.encode())
    # Each example workbook is made from the YAML file beside it.
    for path in sorted((data_folder("building_schemas") / "examples").glob("*.xlsx")):
        record = read_record(path.with_suffix(".yaml"), vocabulary)
        write_whole(path, record_file(record, library, path.suffix, "ja"))


if __name__ == "__main__":
    main()
