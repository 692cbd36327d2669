package stack_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"runtime"

	"github.com/tetrasup/tetrasup/hold"
	"github.com/tetrasup/tetrasup/pdu"
	"github.com/tetrasup/tetrasup/stack"
)

// saveAtomically leaves the old file or the new one, whenever the power fails.
func saveAtomically(path string, snapshot func(io.Writer) error) error {
	// A rename is atomic only within one file system.
	temp, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*")
	if err != nil {
		return err
	}
	if err = errors.Join(snapshot(temp), temp.Sync(), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(temp.Name()))
	}
	if runtime.GOOS == "windows" { // which cannot sync a folder
		return nil
	}
	folder, err := os.Open(filepath.Dir(path))
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close()) // the rename itself must reach the disk
}

// A host saves atomically, so a save that fails half way costs it nothing. A SwMI
// is saved in the same way.
func Example_saveAtomically() {
	folder, err := os.MkdirTemp("", "radio")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "state")

	network, _ := pdu.NewMNI(901, 1)
	user := pdu.TSI{MNI: network, SSI: 1001}
	radio, _ := stack.NewMS(user, network, stack.Config{})
	if _, err := radio.Step(0, &hold.InvokeRequest{Call: 7}, nil); err != nil {
		log.Fatal(err)
	}
	fmt.Println("first save:", saveAtomically(path, radio.Snapshot))
	fmt.Println("second save:", saveAtomically(path, func(w io.Writer) error {
		io.WriteString(w, "TETRA")
		return errors.New("the disk is full")
	}))

	restarted, _ := stack.NewMS(user, network, stack.Config{})
	file, err := os.Open(path)
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	fmt.Println("part of it:", restarted.Restore(io.NewSectionReader(file, 0, 20)))
	fmt.Println("all of it:", restarted.Restore(file))
	at, _ := restarted.Deadline()
	fmt.Println("the request is still repeated after", at.Sub(0))
	// Output:
	// first save: <nil>
	// second save: the disk is full
	// part of it: damaged state: its checksum is wrong: it is cut short or corrupted
	// all of it: <nil>
	// the request is still repeated after 5s
}
