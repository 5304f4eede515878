PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: run test test-postgres kills fuzz fixture lint bench screenshots docs

run: $(READY)
	$(BIN)/prozvonka serve --demo $(ARGS)

test: $(READY)
	$(BIN)/pytest -n 3 --dist worksteal $(ARGS)

test-postgres: $(READY)
	$(BIN)/pytest -n 3 --dist worksteal --postgres $(ARGS)

kills: $(READY)
	$(BIN)/python -m benchmarks.kills

fuzz: $(READY)
	FUZZ=500 $(BIN)/pytest tests/test_api_fuzz.py
	FUZZ=500 $(BIN)/pytest tests/test_api_fuzz.py --postgres

fixture: $(READY)
	$(BIN)/python -m tests.storage.keep

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/python -m benchmarks.round_trip
	$(BIN)/python -m benchmarks.search
	$(BIN)/python -m benchmarks.simulator
	$(BIN)/python -m benchmarks.sizes
	$(BIN)/python -m benchmarks.large_log
	$(BIN)/python -m benchmarks.load

screenshots: $(READY)
	SCREENSHOTS=build/screenshots $(BIN)/pytest tests/browser

docs: $(READY)
	$(BIN)/prozvonka coverage > docs/coverage.md

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
