package catalogue

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// fillers are short words that may follow a series' name without marking a variant of it.
var fillers = []string{
	"d", "x", "dxd", "dia", "gr", "no", "nr", "typ", "mm", "for", "für", "mit", "and", "und", "by", "of", "on", "to", "de", "per",
	"set", "v", "rev", "prt", "asm", "ipt", "iam", "par", "stp", "pcs", "qty",
}

// variantMarks name a variant with other ratings, even where they follow the size.
var variantMarks = []string{"tc", "ss", "sst", "va", "inox", "stainless", "edelstahl", "rostfrei"}

// nameAt gives the tokens that follow the series' name, where tokens begin with it.
func (s *series) nameAt(tokens []token) ([]token, bool) {
	for _, name := range s.spellings {
		last := len(name) - 1
		if len(tokens) <= last || !slices.EqualFunc(name[:last], tokens[:last], func(a, b token) bool { return a.text == b.text }) {
			continue
		}
		rest, found := strings.CutPrefix(tokens[last].text, name[last].text)
		if found && rest == "" {
			return tokens[last+1:], true
		}
		// In "RCK4050x80" the size runs on from the name.
		if found && name[last].number {
			after := append([]token{{text: rest, number: true}}, tokens[last+1:]...)
			if size, n := sizeAt(after, false); n > 0 && s.stock().sizes[sizeText(size)] != "" {
				return after, true
			}
		}
	}
	return nil, false
}

// readSize reads a designation by d x D, which may stand before or after the series' name.
func (c *Catalogue) readSize(s *series, before, after []token) Match {
	size, between, following := findSize(before, after)
	m := Match{Recognition: Unlisted, series: s, size: size}
	if mark := variantMark(between, following); mark != "" {
		m.Recognition, m.Reason = Foreign, fmt.Sprintf("%s %s is a variant without data; the ratings of %s do not hold for it", s.name, mark, s.name)
		return m
	}
	key := sizeText(size) + s.sizeLetter(size, following)
	switch name := s.stock().sizes[key]; {
	case size[0] == 0:
		m.Reason = "it gives no size; write it as " + s.name + "-dxD"
	case name == "":
		m.Reason = fmt.Sprintf("%s is not made in %s", s.name, key)
	default:
		m.Recognition, m.Part = Known, s.latest(name)
	}
	return m
}

// sizeLetter gives the letter that follows a size and makes it another part, as
// H does in "RCK15-40x80H". A fit such as H8, or a third dimension, is not one.
func (s *series) sizeLetter(size [2]float64, following []token) string {
	if len(following) == 0 || following[0].number || len(following[0].text) > 1 {
		return ""
	}
	if len(following) > 1 && following[1].number && (following[1].gap == "" || following[0].text == "x") {
		return ""
	}
	letter := strings.ToUpper(following[0].text)
	if following[0].gap != "" && s.stock().sizes[sizeText(size)+letter] == "" {
		return ""
	}
	return letter
}

// findSize gives the size, the tokens that follow the series' name up to it, and those that follow it.
func findSize(before, after []token) (size [2]float64, between, following []token) {
	for at := range after {
		if size, n := sizeAt(after[at:], false); n > 0 {
			// In "50x80x20" the first pair is the size.
			return size, after[:at], after[at+n:]
		}
	}
	for at := range before {
		if size, n := sizeAt(before[at:], false); n > 0 {
			return size, after, before[at+n:]
		}
	}
	if size, n := sizeAt(after, true); n > 0 {
		return size, nil, after[n:]
	}
	return size, after, nil
}

// variantMark gives the suffix that makes a series another one, as IN does in "RfN 7012-IN".
func variantMark(between, following []token) string {
	if len(between) > 0 {
		next := between[0]
		attached := !strings.ContainsAny(next.gap, " \t\n,;:(<#")
		short := !next.number && len(next.text) <= 3 && !slices.Contains(fillers, next.text)
		if next.number && attached && len(next.text) <= 2 {
			return next.gap + next.text
		}
		if short || slices.Contains(variantMarks, next.text) {
			return strings.ToUpper(next.text)
		}
	}
	if len(following) > 0 && following[0].text == "mm" {
		following = following[1:]
	}
	if len(following) > 0 {
		next := following[0]
		if slices.Contains(variantMarks, next.text) || next.text == "in" && (len(following) == 1 || next.gap == "-") {
			return strings.ToUpper(next.text)
		}
	}
	return ""
}

// sizeAt reads "50x80", "50 mm x 80" or "50/80" and gives how many tokens that
// took, or 0. Where loose, any gap may stand between the two numbers.
func sizeAt(tokens []token, loose bool) (size [2]float64, n int) {
	size[0], n = numberAt(tokens)
	if n == 0 {
		return [2]float64{}, 0
	}
	joint := ""
	for ; n < len(tokens) && !tokens[n].number && len(joint) < 5; n++ {
		joint += tokens[n].text
	}
	second, taken := numberAt(tokens[n:])
	if taken == 0 {
		return [2]float64{}, 0
	}
	crossed := slices.Contains([]string{"x", "mmx", "xd", "by"}, joint)
	slashed, spaced := joint == "" && strings.TrimSpace(tokens[n].gap) == "/", loose && (joint == "" || joint == "d")
	if !crossed && !slashed && !spaced {
		return [2]float64{}, 0
	}
	size[1] = second
	return size, n + taken
}

// numberAt reads a number that may have decimals and gives how many tokens that took.
func numberAt(tokens []token) (float64, int) {
	if len(tokens) == 0 || !tokens[0].number {
		return 0, 0
	}
	text, n := tokens[0].text, 1
	if len(tokens) > 1 && tokens[1].number && (tokens[1].gap == "." || tokens[1].gap == ",") {
		text, n = text+"."+tokens[1].text, 2
	}
	number, _ := strconv.ParseFloat(text, 64)
	return number, n
}

// readHalves reads a designation by size, hub letters and Z for a spacer: "MCR 90 FF Z".
func (c *Catalogue) readHalves(s *series, _, after []token) Match {
	for len(after) > 0 && slices.Contains([]string{"size", "größe", "gr", "typ", "type"}, after[0].text) {
		after = after[1:]
	}
	size, n := numberAt(after)
	if n == 0 {
		return Match{}
	}
	m := Match{Recognition: Unlisted, series: s, size: [2]float64{size}}
	name := s.stock().sizes[sizeText(m.size)]
	if name == "" {
		m.Reason = fmt.Sprintf("%s is not made in size %v", s.name, size)
		return m
	}
	suffix := ""
	for _, t := range after[n:] {
		if t.number || len(t.text) > 3 || slices.Contains(fillers, t.text) || !t.capital && strings.Trim(t.text, "bfhz") != "" {
			break
		}
		suffix += strings.ToUpper(t.text)
	}
	letters, spacer := strings.CutSuffix(suffix, "Z")
	if len(letters) > 2 {
		m.Reason = fmt.Sprintf("%q is not one hub type a side", letters)
		return m
	}
	part, err := s.latest(name).Fitted(letters, spacer)
	if err != nil {
		m.Reason = err.Error()
		return m
	}
	m.Recognition, m.Part = Known, part
	return m
}

func sizeText(size [2]float64) string {
	text := strconv.FormatFloat(size[0], 'f', -1, 64)
	if size[1] == 0 {
		return text
	}
	return text + "x" + strconv.FormatFloat(size[1], 'f', -1, 64)
}

// sizeIn reads the size from a part's name, which begins with that of the series.
func (s *series) sizeIn(name []token) (string, bool) {
	after, ok := s.nameAt(name)
	size, n := sizeAt(after, true)
	if s.family.halves {
		size[0], n = numberAt(after)
	}
	key := sizeText(size)
	for _, t := range after[n:] {
		key += strings.ToUpper(t.text)
	}
	return key, ok && n > 0
}

// sizeKey is the size by which a row's part is designated. Its name must agree.
func (s *series) sizeKey(row Row) (string, error) {
	name := row.Labels["part"]
	named, ok := s.sizeIn(tokenize(name))
	switch size := sizeText([2]float64{row.Figures["d"], row.Figures["D"]}); {
	case s.family.halves && !ok:
		return "", fmt.Errorf("part is %q; it must be the series and a size, as in %s100", name, s.name)
	case !s.family.halves && (!ok || strings.TrimRightFunc(named, unicode.IsLetter) != size):
		return "", fmt.Errorf("part is %q, but the series and the row's d and D make it %s-%s", name, s.name, size)
	}
	return named, nil
}

func (p *Part) size() [2]float64 { return [2]float64{p.Figures["d"], p.Figures["D"]} }
