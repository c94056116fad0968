package build

import (
	"bytes"
	"encoding/binary"
)

// longGap is the run of zeros that is worth a new segment.
const longGap = 32

// repackData rewrites a module's data so that it fills the memory alike from fewer bytes. The linker splits it at
// every run of zeros, into some 80,000 segments whose addresses compress far worse than the zeros that they save.
func repackData(module []byte) ([]byte, error) {
	all, err := readSections(module)
	if err != nil || all.place(dataSection) < 0 {
		return nil, errLayout
	}
	memory, err := readData(bytes.NewBuffer(all[all.place(dataSection)].content))
	if err != nil {
		return nil, err
	}
	if table, found := findBuckets(memory); found {
		if all, err = table.fillAtStart(all); err != nil {
			return nil, err
		}
		clear(memory[table.address:table.end()])
	}
	all[all.place(dataSection)] = writeData(memory)
	return all.module(), nil
}

func readData(section *bytes.Buffer) (memory []byte, err error) {
	count, err := binary.ReadUvarint(section)
	if err != nil {
		return nil, errLayout
	}
	for range count {
		// An address is a signed LEB128, which reads as an unsigned one while it is positive.
		opens := bytes.Equal(section.Next(2), []byte{0, i32Const})
		address, err := binary.ReadUvarint(section)
		if err != nil || !opens || !bytes.Equal(section.Next(1), []byte{endOfCode}) {
			return nil, errLayout
		}
		content, err := readSized(section)
		if err != nil {
			return nil, err
		}
		memory = append(memory, make([]byte, max(0, int(address)+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory, nil
}

func writeData(memory []byte) section {
	var segments []byte
	count, gap := uint64(0), make([]byte, longGap)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; rest = bytes.TrimLeft(rest, "\x00") {
		segments = append(appendConstant(append(segments, 0), len(memory)-len(rest)), endOfCode)
		var content []byte
		content, rest, _ = bytes.Cut(rest, gap)
		segments, count = appendSized(segments, content), count+1
	}
	return section{dataSection, append(binary.AppendUvarint(nil, count), segments...)}
}
