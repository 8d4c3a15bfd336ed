PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready

.PHONY: demo test lint generated bundle

# Checks the 6-storey flats of NILIM Technical Note 673, and writes the report to out/.
demo: $(READY)
	$(BIN)/takadai check building_schemas/examples/flats-6.yaml -o out/flats-6.html

test: lint
	$(BIN)/takadai rules test
	$(BIN)/pytest -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Rewrites the committed files that follow from the declarations.
generated: $(READY)
	$(BIN)/python -m takadai.records.export.generated
	$(BIN)/python -m takadai.evaluation.results.result_schema
	$(BIN)/python -m validation

# A folder that installs Takadai on a Windows machine with no network, in dist/.
bundle: $(READY)
	$(BIN)/python bundle/make.py

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
