package grid

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unique"
)

// unit is what a number format shows after the number, as in 0.0 "kNm". Its zero value is none.
type unit = unique.Handle[string]

// Unit gives what the format of a Number shows after it, or "".
func (c Cell) Unit() string {
	if c.unit == (unit{}) {
		return ""
	}
	return c.unit.Value()
}

func unitIn(suffix string) unit {
	suffix = strings.TrimSpace(suffix)
	if !strings.ContainsFunc(suffix, unicode.IsLetter) && !strings.ContainsAny(suffix, `"'”“″°`) {
		return unit{}
	}
	return unique.Make(suffix)
}

// formatToken is one element of a format's code: a literal, a bracket, padding, the number's place or any other character.
var formatToken = regexp.MustCompile(`(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|[0#?][0#?.,]*(?:e[+-]0+|/[#?\d]+)?|.`)

// unitOfFormat reads a format's code. One that scales the number, or depends on it, tells nothing of the stored value's unit.
func unitOfFormat(code string) unit {
	var suffix strings.Builder
	placed := false
	for _, token := range formatToken.FindAllString(code, -1) {
		if token == ";" {
			break
		}
		switch first := token[0]; {
		case token == "%" || first == '[' && strings.ContainsAny(token, "<=>"):
			return unit{}
		case first == '[' || first == '_' || first == '*':
		case first == '0' || first == '#' || first == '?' || strings.EqualFold(token, "general") || strings.EqualFold(token, "standard"):
			if strings.HasSuffix(token, ",") {
				return unit{}
			}
			suffix.Reset()
			placed = true
		case first == '"':
			suffix.WriteString(strings.Trim(token, `"`))
		default:
			suffix.WriteString(strings.TrimPrefix(token, `\`))
		}
	}
	if !placed {
		return unit{}
	}
	return unitIn(suffix.String())
}

// shownQuantity splits a shown text into its number, any exponent or fraction, and the rest.
var shownQuantity = regexp.MustCompile(`^\D*?([.,]?\d(?:[\d.,]|[\pZ'’]\d{3})*)(E[+-]?\d+|(?:\pZ+\d+)?/\d+)?(.*)$`)

// unitAsShown is unitOfFormat for a file that holds the text shown in place of the format.
func unitAsShown(stored, shown string) unit {
	if strings.Trim(shown, "0123456789.,- ") == "" {
		return unit{}
	}
	m := shownQuantity.FindStringSubmatch(shown)
	if m == nil || m[2] == "" && !rounds(stored, m[1]) {
		return unit{}
	}
	return unitIn(m[3])
}

// rounds reports whether digits, with either decimal mark, show the stored number and not a scaled one.
func rounds(stored, digits string) bool {
	value, _ := strconv.ParseFloat(stored, 64)
	for _, mark := range ".," {
		shown, err := strconv.ParseFloat(strings.Map(func(r rune) rune {
			switch {
			case r == mark:
				return '.'
			case unicode.IsDigit(r):
				return r
			}
			return -1
		}, digits), 64)
		if err == nil && math.Abs(shown-math.Abs(value)) <= 0.5 {
			return true
		}
	}
	return false
}
