PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: run test lint bench screenshots docs

run: $(READY)
	$(BIN)/prozvonka serve --demo $(ARGS)

test: $(READY)
	$(BIN)/pytest -n 2 $(ARGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/python -m benchmarks.round_trip
	$(BIN)/python -m benchmarks.search
	$(BIN)/python -m benchmarks.large_log

screenshots: $(READY)
	SCREENSHOTS=build/screenshots $(BIN)/pytest tests/browser

docs: $(READY)
	$(BIN)/prozvonka coverage > docs/coverage.md

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
