# Everything here needs only Go. The tools are pinned in tools/go.mod.

TOOL := go tool -modfile=$(CURDIR)/tools/go.mod
# Every module that holds code: the library, and those that keep a dependency out of it.
MODULES := $(filter-out ./tools,$(patsubst %/go.mod,%,$(shell find . -name go.mod -not -path '*/testdata/*' | sort)))
# The pattern ./... passes over folders whose names begin with a dot.
HIDDEN := $(sort $(dir $(wildcard ./.ci/*/*.go)))

.PHONY: test test-all lint generate bench

# The library and the command.
test:
	go test ./...

# Those, and the other modules.
test-all: test
	@set -e; for module in $(filter-out .,$(MODULES)); do go -C $$module test ./...; done

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	@set -e; staticcheck=$$($(TOOL) -n staticcheck); for module in $(MODULES); do \
		echo "vet and staticcheck in $$module"; (cd $$module && go vet ./... && $$staticcheck ./...); \
	done
	@set -e; for folder in $(HIDDEN); do go vet $$folder; $(TOOL) staticcheck $$folder; done

generate:
	go generate ./...

# Prints each figure beside its target. ONLY=codec runs that suite alone.
bench:
	go -C bench run . $(ONLY)
