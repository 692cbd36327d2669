// A module of its own, as a vendor's is.
module example.com/radio

go 1.25

require github.com/tetrasup/tetrasup v0.0.0

replace github.com/tetrasup/tetrasup => ../..
