// A module of its own, so that it can use nothing but the exported API.
module example.com/loopback

go 1.25

require github.com/tetrasup/tetrasup v0.0.0

replace github.com/tetrasup/tetrasup => ../..
