package build

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// sortedPreamble stands where a module has its version, and tells web/scripts/streams.js to merge the streams.
const sortedPreamble = "\x00asmsort"

// The streams, in the order of the file.
const (
	outside = iota // all that is not the body of a function
	opcodes
	sizes
	integers
	offsets
	calls
	branches
	tables
	floats
	resumes
	streamCount
)

const (
	// resumeOpcode is none of WebAssembly's. It stands for the constant by which Go notes where a call returns to:
	// the function's number, counted from firstFunction, above 16 bits that step up through the function.
	resumeOpcode  = 0xff
	firstFunction = 0x1000
)

// sorter deals the bytes of a module into streams.
type sorter struct {
	from    *bytes.Buffer
	streams [streamCount][]byte
}

// sortStreams parts the instructions of a module from their operands, kind by kind. Like bytes then lie within
// gzip's short reach of each other, and the code compresses by a third more.
func sortStreams(module []byte) ([]byte, error) {
	s := sorter{from: bytes.NewBuffer(module)}
	s.bytes(outside, preambleBytes)
	for s.from.Len() > 0 {
		id, size := s.number(outside), s.number(outside)
		if id != codeSection {
			s.bytes(outside, size)
			continue
		}
		for i := range s.number(outside) {
			if err := s.function(firstFunction + i); err != nil {
				return nil, err
			}
		}
	}
	sorted := binary.AppendUvarint([]byte(sortedPreamble), uint64(len(module)))
	for _, stream := range s.streams {
		sorted = appendSized(sorted, stream)
	}
	return sorted, nil
}

func (s *sorter) bytes(stream, count int) {
	s.streams[stream] = append(s.streams[stream], s.from.Next(count)...)
}

// number moves one LEB128, and returns it as if it had no sign.
func (s *sorter) number(stream int) int {
	length := 1 + slices.IndexFunc(s.from.Bytes(), func(b byte) bool { return b < 0x80 })
	value, _ := binary.Uvarint(s.from.Bytes())
	s.bytes(stream, length)
	return int(value)
}

func (s *sorter) function(number int) error {
	size := s.number(sizes)
	after, resume := s.from.Len()-size, number<<16
	for range 2 * s.number(opcodes) {
		s.number(opcodes)
	}
	for s.from.Len() > max(0, after) {
		opcode := s.from.Bytes()[0]
		if opcode == resumeOpcode {
			return errLayout
		}
		if step, length := resumeStep(s.from.Bytes(), resume); length > 0 {
			s.from.Next(length)
			s.streams[opcodes], s.streams[resumes] = append(s.streams[opcodes], resumeOpcode), append(s.streams[resumes], byte(step))
			resume += step
			continue
		}
		s.bytes(opcodes, 1)
		s.operands(opcode)
	}
	if s.from.Len() != after {
		return errLayout
	}
	return nil
}

// resumeStep reads an instruction that pushes a constant a little over the last return address. Its length is zero
// for any other.
func resumeStep(code []byte, last int) (step, length int) {
	const resumeBytes = 5
	value, n := binary.Uvarint(code[1:])
	step = int(value) - last
	if code[0] != i64Const || n != resumeBytes || step < 0 || step > 0xff {
		return 0, 0
	}
	return step, 1 + n
}

// operands follows chapter 5.4 of the Core Specification, for the instructions that Go emits.
func (s *sorter) operands(opcode byte) {
	switch {
	case opcode == i64Const:
		s.number(integers)
	case opcode >= 0x28 && opcode <= 0x3e: // loads and stores
		s.number(opcodes)
		s.number(offsets)
	case opcode == 0x10: // call
		s.number(calls)
	case opcode == 0x0c, opcode == 0x0d: // br, br_if
		s.number(branches)
	case opcode == 0x0e: // br_table
		for range 1 + s.number(tables) {
			s.number(tables)
		}
	case opcode == 0x43, opcode == 0x44: // f32.const, f64.const
		s.bytes(floats, 4*int(opcode-0x42))
	case opcode == i32Const, opcode >= 0x20 && opcode <= 0x24, opcode >= 0x02 && opcode <= 0x04, opcode == 0xfc:
		// Any further operand, here or of another instruction, is a zero, which reads as an opcode with none.
		s.number(opcodes)
	}
}
