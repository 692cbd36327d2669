// The benchmarks are a module of their own, so that their baselines stay out of the library's go.mod.
module github.com/tetrasup/tetrasup/bench

go 1.25

require (
	github.com/icza/bitio v1.1.0
	github.com/stretchr/testify v1.12.1
	github.com/tetrasup/tetrasup v0.0.0
)

require go.yaml.in/yaml/v3 v3.0.5 // indirect

replace github.com/tetrasup/tetrasup => ../
