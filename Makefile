PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready
SCRATCH := build/venv
SCRATCH_BIN := $(SCRATCH)/$(notdir $(BIN))
INSTALL := -m pip install --quiet --disable-pip-version-check

# Installs the project with the Python $(1), pip's options $(2) and the libraries $(3). The build
# backend goes first, because pip would otherwise build with the newest one, whatever is pinned.
set_up = $(1) $(INSTALL) $(2) hatchling editables && \
	$(1) $(INSTALL) $(2) --no-build-isolation --editable $(3)

.PHONY: demo test rule-examples lint lowest constraints generated bundle wine

# Checks the 6-storey flats of NILIM Technical Note 673, and writes the report to out/.
demo: $(READY)
	$(BIN)/takadai check building_schemas/examples/flats-6.yaml -o out/flats-6.html

# With no bytecode kept, every process that a test starts would compile the engine again.
test: export PYTHONDONTWRITEBYTECODE :=
test: $(READY)
	$(MAKE) --jobs=2 lint rule-examples
	$(BIN)/pytest -n auto --dist worksteal

rule-examples: $(READY)
	$(BIN)/takadai rules test

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Runs the main commands on the lowest version of each library that pyproject.toml allows.
# The oldest Python allowed suits it best: a later one may have no wheels of those versions.
lowest: $(READY)
	$(PYTHON) -m venv --clear $(SCRATCH)
	$(BIN)/python .ci/lowest_versions.py > $(SCRATCH)/lowest.txt
	grep -E '^(editables|httpx|pytest)==' constraints.txt >> $(SCRATCH)/lowest.txt
	$(call set_up,$(SCRATCH_BIN)/python,--no-compile -c $(SCRATCH)/lowest.txt,. httpx pytest)
	$(SCRATCH_BIN)/pytest tests/core/main_commands.py tests/released/test_examples_are_unchanged.py

# Renews constraints.txt to the newest versions. Run it on the oldest Python allowed, then test.
constraints:
	$(PYTHON) -m venv --clear $(SCRATCH)
	$(call set_up,$(SCRATCH_BIN)/python,--no-compile,".[dev]")
	echo '# The versions that `make` installs. `make constraints` renews them.' > $(SCRATCH)/pins.txt
	$(SCRATCH_BIN)/python -m pip freeze --exclude-editable >> $(SCRATCH)/pins.txt
	mv $(SCRATCH)/pins.txt constraints.txt

# Rewrites the committed files that follow from the declarations.
generated: $(READY)
	$(BIN)/python -m takadai.records.export.generated
	$(BIN)/python -m takadai.evaluation.results.result_schema
	$(BIN)/python -m validation

# A folder for a Windows PC with no network, in dist/. Given PYTHON_ZIP, the path of python.org's
# embeddable package, it runs with nothing installed. Otherwise it needs the PC's own Python.
bundle: $(READY)
	$(BIN)/python -m $(if $(PYTHON_ZIP),bundle.standalone "$(PYTHON_ZIP)",bundle.make)

# Makes the folder that needs nothing installed, and runs the main commands under Wine.
wine: $(READY)
	PYTHON_ZIP="$(PYTHON_ZIP)" $(BIN)/pytest --durations=0 tests/windows/under_wine.py

# A Python that is newer than the pins has no wheels of some. There only the checkers stay pinned.
$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	@echo "Installing the versions in constraints.txt."
	@$(call set_up,$(BIN)/python,--only-binary :all: -c constraints.txt,".[dev]") || { \
		echo "The pinned versions did not install. Trying the newest libraries instead." && \
		grep -E '^(mypy==|ruff==|types-)' constraints.txt > .venv/checkers.txt && \
		$(call set_up,$(BIN)/python,--prefer-binary -c .venv/checkers.txt,".[dev]"); }
	touch $@
