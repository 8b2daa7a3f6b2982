package marked

// look is how a cell of the findings sheet appears.
type look struct {
	fill                                 colour
	ink                                  string
	bold, large, link, inTable           bool
	centred, percent, guardedFromFormula bool
}

func (s *styles) format(l look) string {
	font, size := add(s.fonts.Element, "font"), "10"
	if l.bold {
		add(font, "b")
	}
	if l.link {
		add(font, "u")
	}
	if l.large {
		size = "14"
	}
	add(font, "sz", "val", size)
	if l.ink != "" {
		add(font, "color", "rgb", l.ink)
	}
	add(font, "name", "val", "Calibri")
	e := add(s.formats.Element, "xf", "numFmtId", "0", "fontId", s.fonts.keep(font), "fillId", s.fill(l.fill), "borderId", "0",
		"applyNumberFormat", "1", "applyFont", "1", "applyFill", "1", "applyBorder", "1", "applyAlignment", "1")
	if l.percent {
		e.CreateAttr("numFmtId", "9")
	}
	if l.guardedFromFormula {
		e.CreateAttr("quotePrefix", "1")
	}
	if l.inTable {
		border := add(s.borders.Element, "border")
		for _, side := range []string{"left", "right", "top", "bottom"} {
			add(add(border, side, "style", "thin"), "color", "rgb", "FFCCD2D9")
		}
		e.CreateAttr("borderId", s.borders.keep(border))
		alignment := add(e, "alignment", "vertical", "top", "wrapText", "1")
		if l.centred {
			alignment.CreateAttr("horizontal", "center")
		}
	}
	return s.formats.keep(e)
}
