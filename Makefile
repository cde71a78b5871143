PYTHON ?= python3
BIN := .venv/bin

.PHONY: verify test dev notebooks

verify: .venv/installed
	@$(BIN)/derive verify

test: dev
	$(BIN)/pytest -q -n 2 --dist loadgroup

dev: .venv/installed-dev

notebooks: dev
	$(BIN)/python notebooks/run.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q codegen derive generated
	@touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@
