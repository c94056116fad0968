package build

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// From the WebAssembly Core Specification, chapter 5.
const (
	preambleBytes = 8

	typeSection     = 1
	importSection   = 2
	functionSection = 3
	exportSection   = 7
	startSection    = 8
	codeSection     = 10
	dataSection     = 11

	i32Const  = 0x41
	i64Const  = 0x42
	endOfCode = 0x0b
)

var errLayout = errors.New("the WebAssembly is not laid out as Go's linker is known to lay it out")

// section is one part of a module.
type section struct {
	id      byte
	content []byte
}

// sections is a module, after its preamble.
type sections []section

func readSections(module []byte) (all sections, err error) {
	if len(module) < preambleBytes {
		return nil, errLayout
	}
	for rest := bytes.NewBuffer(module[preambleBytes:]); rest.Len() > 0; {
		id := rest.Next(1)[0]
		content, err := readSized(rest)
		if err != nil {
			return nil, err
		}
		all = append(all, section{id, content})
	}
	return all, nil
}

// place returns where the section of an id stands, or -1.
func (all sections) place(id byte) int {
	return slices.IndexFunc(all, func(s section) bool { return s.id == id })
}

func (all sections) module() []byte {
	module := []byte("\x00asm\x01\x00\x00\x00")
	for _, s := range all {
		module = appendSized(append(module, s.id), s.content)
	}
	return module
}

// count returns how many items a section lists.
func (s *section) count() int {
	count, _ := binary.Uvarint(s.content)
	return int(count)
}

// add lists one more item, and returns its index.
func (s *section) add(item []byte) int {
	count, length := binary.Uvarint(s.content)
	s.content = slices.Concat(binary.AppendUvarint(nil, count+1), s.content[length:], item)
	return int(count)
}

func readSized(from *bytes.Buffer) ([]byte, error) {
	size, err := binary.ReadUvarint(from)
	if err != nil || size > uint64(from.Len()) {
		return nil, errLayout
	}
	return from.Next(int(size)), nil
}

func appendSized(to, content []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(content))), content...)
}

// appendConstant appends the instruction that pushes a number which is not negative. Its LEB128 has a sign bit.
func appendConstant(to []byte, number int) []byte {
	to = binary.AppendUvarint(append(to, i32Const), uint64(number))
	if last := len(to) - 1; to[last]&0x40 != 0 {
		to[last] |= 0x80
		to = append(to, 0)
	}
	return to
}
