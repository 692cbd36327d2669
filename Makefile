# Everything here needs only Go. The tools are pinned in tools/go.mod.

TOOL := go tool -modfile=$(CURDIR)/tools/go.mod
# Every module that holds code: the library, and those that keep a dependency out of it.
MODULES := $(filter-out ./tools,$(patsubst %/go.mod,%,$(shell find . -name go.mod -not -path '*/testdata/*' | sort)))
# The pattern ./... passes over folders whose names begin with a dot.
HIDDEN := $(sort $(dir $(wildcard ./.ci/*/*.go)))

.PHONY: test test-all test-wide lint generate api bench fuzz

# The library and the command.
test:
	go test ./...

# Those, and the other modules.
test-all: test
	@set -e; for module in $(filter-out .,$(MODULES)); do go -C $$module test ./...; done

# All of them again on 32 bits, and under the race detector, which needs a C compiler.
test-wide:
	GOARCH=386 $(MAKE) test-all
	GOFLAGS="$$(go env GOFLAGS) -race" $(MAKE) test-all

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	@set -e; staticcheck=$$($(TOOL) -n staticcheck); for module in $(MODULES); do \
		echo "vet and staticcheck in $$module"; (cd $$module && go vet ./... && $$staticcheck ./...); \
	done
	@set -e; for folder in $(HIDDEN); do go vet $$folder; $(TOOL) staticcheck $$folder; done

generate:
	go generate ./...

# Records additions to the exported API, and refuses an incompatible change.
api:
	.ci/api record

# Prints each figure beside its target. ONLY=codec runs that suite alone.
bench:
	go -C bench run . $(ONLY)

# Fuzzes each target in turn. ONLY=Restore picks those whose names match.
FUZZTIME := 1m
fuzz:
	@set -e; go list ./... | while read -r package; do \
		for target in $$(go test -list '^Fuzz.*$(ONLY)' $$package | grep ^Fuzz); do \
			echo "$$package $$target"; go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) $$package; \
		done; \
	done
