# Every target builds what it needs in .venv. Choose the interpreter with PYTHON=python3.12.
PYTHON ?= python3
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)
KERNELS := cython_ext/orbpack_kernels
CYTHON := $(wildcard $(KERNELS)/*.pyx $(KERNELS)/*.pxd $(KERNELS)/generated/*.pxi)
CORE := setup.py pyproject.toml $(CYTHON) $(wildcard $(KERNELS)/*.h)
TIMED := speed low_thrust spirals two_impulse escape guidance sweep

.PHONY: tutorial install test lint format generate picture benchmark compare campaign reliability packaging clean

tutorial: install
	$(BIN)/orbpack solve configs/tutorial.yaml

install: .venv/core

test: lint
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q --numprocesses 2 --dist worksteal

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/cython-lint $(CYTHON)
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

format: .venv/dev
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

generate: .venv/dev
	cd cython_ext && ../$(BIN)/python -m codegen
	$(BIN)/orbpack schema -o docs/problem.schema.json

# A palette makes the README's picture a third of the size.
picture: install
	$(BIN)/orbpack solve configs/leo-to-geo.yaml -o .venv/leo-to-geo.h5 >/dev/null
	$(BIN)/orbpack plot .venv/leo-to-geo.h5 -o .venv/leo-to-geo.png
	$(BIN)/python -c "from PIL import Image; Image.open('.venv/leo-to-geo.png').convert('RGB')\
		.quantize(128).save('docs/images/leo-to-geo.png', optimize=True)"

benchmark: .venv/peers
	set -e; for script in $(TIMED:%=benchmarks/%.py); do \
		echo "== $$script"; $(BIN)/python $$script; \
	done

compare: install
	$(BIN)/python benchmarks/revision.py --campaign 300

campaign: .venv/peers
	set -e; for script in campaign missions ladders time_limits missed_optima direct; do \
		$(BIN)/python benchmarks/$$script.py; \
	done
	$(BIN)/python benchmarks/ladders.py --eclipses --count 3

reliability: install
	$(BIN)/python benchmarks/reliability.py

packaging:
	PYTHON=$(PYTHON) .ci/packaging

clean:
	rm -rf .venv build *.egg-info $(KERNELS)/*.so

$(BIN)/python:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet "pip>=25.1"

.venv/core: $(CORE) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[plot,sweep]"
	touch $@

# heyoka is far too slow to build from source.
.venv/dev .venv/peers: .venv/%: pyproject.toml | .venv/core
	$(BIN)/python -m pip install --quiet --only-binary=heyoka --group $*
	touch $@
