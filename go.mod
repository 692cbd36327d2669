module github.com/tetrasup/tetrasup

go 1.25
