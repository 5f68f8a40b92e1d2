PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: demo test lint bench lock messages

demo: .venv/installed ## Install what is needed, and start the demo
	$(BIN)/keelmark serve --demo --port $(PORT)

test: .venv/installed-dev
	$(BIN)/pytest -n 2 --dist loadgroup $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

messages: .venv/installed-dev ## Extract, merge and compile the translations
	$(BIN)/python -m catalogues $(ARGS)

lock: ## Needs uv. The file holds versions only, and no addresses.
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-header --no-annotate -o constraints.txt

.venv/installed: pyproject.toml constraints.txt
	scripts/install-system-packages
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	$(BIN)/python -m compileall -q -x '^\./(\.|tests)' .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
