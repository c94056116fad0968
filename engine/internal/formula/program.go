package formula

import (
	"math"
	"strings"
)

type opcode uint8

const (
	opConstant opcode = iota
	opArgument
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
	opMin
	opMax
	opNegate
	opFunction
)

const stackDepth = 12

type instruction struct {
	op       opcode
	index    int
	constant float64
}

// program is a definition in postfix order, with its tokens kept for printing.
type program struct {
	symbol string
	params []string
	tokens []string
	code   []instruction
}

const radians = math.Pi / 180

var functions = [...]struct {
	name string
	of   func(float64) float64
}{
	{"sqrt", math.Sqrt}, {"abs", math.Abs}, {"floor", math.Floor}, {"ceil", math.Ceil}, {"ln", math.Log},
	{"sin", func(x float64) float64 { return math.Sin(x * radians) }},
	{"cos", func(x float64) float64 { return math.Cos(x * radians) }},
	{"tan", func(x float64) float64 { return math.Tan(x * radians) }},
	{"atan", func(x float64) float64 { return math.Atan(x) / radians }},
}

func (p *program) run(args []float64) float64 {
	var stack [stackDepth]float64
	top := -1
	for _, in := range p.code {
		switch in.op {
		case opConstant:
			top++
			stack[top] = in.constant
		case opArgument:
			top++
			stack[top] = args[in.index]
		case opNegate:
			stack[top] = -stack[top]
		case opFunction:
			stack[top] = functions[in.index].of(stack[top])
		default:
			top--
			stack[top] = binary(in.op, stack[top], stack[top+1])
		}
	}
	return stack[0]
}

func binary(op opcode, a, b float64) float64 {
	switch op {
	case opAdd:
		return a + b
	case opSubtract:
		return a - b
	case opMultiply:
		return a * b
	case opDivide:
		return a / b
	case opMin:
		return min(a, b)
	case opMax:
		return max(a, b)
	}
	switch b {
	case 2:
		return a * a
	case 3:
		return a * a * a
	}
	return math.Pow(a, b)
}

var printed = map[string]string{"+": " + ", "-": " − ", "/": " / ", ",": "; ", "sqrt": "√", "pi": "π"}

// write prints the right-hand side. Arguments are parted by semicolons, since figures hold commas.
func (p *program) write(times string, argument func(int) string) string {
	var b strings.Builder
	for i, token := range p.tokens {
		text, respelt := printed[token]
		switch index := p.param(token); {
		case index >= 0:
			text = argument(index)
			// A power is of the figure with its unit.
			if i+1 < len(p.tokens) && p.tokens[i+1] == "^" && strings.Contains(text, " ") && text[0] != '(' {
				text = "(" + text + ")"
			}
		case token == "*":
			text = times
		case token == "-" && (i == 0 || strings.Contains("(,^", p.tokens[i-1])):
			text = "−"
		case !respelt:
			text = token
		}
		b.WriteString(text)
	}
	return b.String()
}

func (p *program) param(name string) int {
	for i, param := range p.params {
		if param == name {
			return i
		}
	}
	return -1
}
