PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
RUN := $(BIN)/python -m
WITH_DATA := $(if $(DATA),--data "$(DATA)")

.PHONY: run test lint bench models corpora

run: $(VENV)/.run
	@$(BIN)/tsuyaku

test: $(VENV)/.dev
	$(BIN)/pytest -q

lint: $(VENV)/.dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(RUN) transfer_knowledge.build.check

# DATA is the corpus folder, with train/ and dev/. Without it, the benchmarks that need the corpora are skipped.
bench: $(VENV)/.bench
	$(RUN) benchmarks.speed
	$(RUN) benchmarks.simultaneity $(WITH_DATA)
	$(RUN) benchmarks.tdmt $(WITH_DATA)
	$(RUN) benchmarks.methods
ifneq ($(shell command -v flite),)
	$(RUN) benchmarks.speech --data benchmarks --limit 30
else
	@echo 'Skipped: benchmarks.speech, which needs the flite synthesiser (`apt install flite`).'
endif
ifdef DATA
	$(RUN) benchmarks.validity $(WITH_DATA)
	$(RUN) benchmarks.mending $(WITH_DATA)
	$(RUN) benchmarks.learning $(WITH_DATA) --limit 300
else
	@echo 'Skipped: the validity, mending and learning benchmarks, which need the corpora (make bench DATA=DIR).'
endif

# Each step may read what the steps before it built. The parser resumes from .cache/parser; what mining caches was
# made by the old models, so it goes.
models: corpora $(VENV)/.models
	rm -rf .cache/mining
	$(RUN) models.build.inflection
	$(RUN) models.build.thesaurus
	$(RUN) models.build.readings $(WITH_DATA)
	$(RUN) models.build.mending $(WITH_DATA)
	$(RUN) models.build.parser $(WITH_DATA)
	$(RUN) models.build.language_model $(WITH_DATA)
	$(RUN) transfer_knowledge.build.dictionary $(WITH_DATA)
	$(RUN) transfer_knowledge.build.mining $(WITH_DATA)
	$(RUN) transfer_knowledge.build.check

corpora:
	@test -f "$(DATA)/train/pairs.tsv" || \
		{ echo 'The corpora are needed: make models DATA=DIR, where DIR holds train/. See docs/data.md.' >&2; exit 1; }

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	@touch $@

# One stamp for each extra in pyproject.toml.
$(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable '.[$*]'
	@touch $@
