PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: all venv site sample check test conformance bench pictures schemas pins
.NOTPARALLEL:

all: site sample

venv: .venv/pubgen.stamp
	@sh .ci/provide pdf cad

site: venv
	$(BIN)/pubgen build

sample: venv
	$(BIN)/pubgen size examples/conveyor.yaml --overwrite

check: venv
	$(BIN)/pubgen check --strict

test: venv .venv/dev.stamp
	@sh .ci/provide git browser
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -q --numprocesses auto --maxprocesses 4 --dist loadfile

conformance: venv .venv/dev.stamp
	$(BIN)/python -m tests.conformance

bench: venv .venv/dev.stamp .venv/bench.stamp
	$(BIN)/python -m tests.benchmarks.speed

pictures: venv .venv/dev.stamp
	@sh .ci/provide browser
	$(BIN)/python -m tests.pictures

schemas: venv
	$(BIN)/python -m pubgen.editing.schemas source/schemas

# Move every pin to its newest release. Run `make test` afterwards.
pins:
	$(PYTHON) -m venv --clear build/.pins
	build/.pins/bin/python -m pip install --quiet --editable ".[cad,dev,cluster,bench]"
	build/.pins/bin/python -m pip freeze --exclude-editable > build/.pins/constraints.txt
	mv build/.pins/constraints.txt constraints.txt

.venv/pubgen.stamp: pyproject.toml constraints.txt
	@PYTHON="$(PYTHON)" sh .ci/provide python
	$(PYTHON) -m venv .venv
	$(PIP) --editable ".[cad]"
	@touch $@

.venv/dev.stamp: .venv/pubgen.stamp
	$(PIP) --editable ".[dev,cluster]"
	@touch $@

.venv/bench.stamp: .venv/pubgen.stamp
	$(PIP) --editable ".[bench,cluster]"
	@touch $@
