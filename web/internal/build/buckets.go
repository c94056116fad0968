package build

import (
	"bytes"
	"encoding/binary"
	"slices"
)

const (
	bucketBytes = 20
	// bucketShift gives the sixteen buckets of each function.
	bucketShift = 4
)

// buckets is the table by which Go's runtime finds a function from an address. In WebAssembly it is over 3 MB that
// only count: bucket k holds k/16, and then zeros. A browser reads and hashes every byte of a module at each start,
// which takes far longer than counting does.
type buckets struct{ address, count int }

func (b buckets) end() int { return b.address + b.count*bucketBytes }

func bucket(k int) []byte {
	content := make([]byte, bucketBytes)
	binary.LittleEndian.PutUint32(content, uint32(k>>bucketShift))
	return content
}

// findBuckets goes by the bytes alone, so whatever it finds can be written again exactly.
func findBuckets(memory []byte) (table buckets, found bool) {
	var opening []byte
	for k := range 4 << bucketShift {
		opening = append(opening, bucket(k)...)
	}
	if table.address = bytes.Index(memory, opening); table.address < 0 {
		return buckets{}, false
	}
	for bytes.HasPrefix(memory[table.end():], bucket(table.count)) {
		table.count++
	}
	return table, true
}

// fillAtStart gives a module a start function that writes the table.
func (b buckets) fillAtStart(all sections) (sections, error) {
	for _, id := range [...]byte{typeSection, importSection, functionSection, exportSection, codeSection} {
		if all.place(id) < 0 || all.place(startSection) >= 0 {
			return nil, errLayout
		}
	}
	takesNothing := all[all.place(typeSection)].add([]byte{0x60, 0, 0})
	own := all[all.place(functionSection)].add(binary.AppendUvarint(nil, uint64(takesNothing)))
	all[all.place(codeSection)].add(appendSized(nil, b.code()))
	// All that Go imports is functions, which are numbered first.
	start := section{startSection, binary.AppendUvarint(nil, uint64(all[all.place(importSection)].count()+own))}
	return slices.Insert(all, all.place(exportSection)+1, start), nil
}

func (b buckets) code() []byte {
	const (
		i32, noResult, k           = 0x7f, 0x40, 0
		loop, branchIf, get, tee   = 0x03, 0x0d, 0x20, 0x22
		store, less, add, multiply = 0x36, 0x49, 0x6a, 0x6c
		shiftRight                 = 0x76
	)
	return slices.Concat(
		[]byte{1, 1, i32, loop, noResult},
		[]byte{get, k, i32Const, bucketBytes, multiply},
		[]byte{get, k, i32Const, bucketShift, shiftRight},
		binary.AppendUvarint([]byte{store, 0}, uint64(b.address)),
		[]byte{get, k, i32Const, 1, add, tee, k},
		appendConstant(nil, b.count),
		[]byte{less, branchIf, 0, endOfCode, endOfCode},
	)
}
