"""Rewrites the published JSON Schema of a result. `make generated` runs it."""

import json

from takadai.evaluation.results.result import Result
from takadai.files import data_folder, write_whole

SCHEMA_FILE = data_folder("building_schemas") / "result.schema.json"


def result_schema() -> str:
    schema = Result.model_json_schema(mode="serialization")
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
    return json.dumps(schema, ensure_ascii=False, indent=2) + "\n"


if __name__ == "__main__":
    write_whole(SCHEMA_FILE, result_schema().encode())
