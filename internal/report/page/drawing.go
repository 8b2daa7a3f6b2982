package page

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/clampcheck/clampcheck/internal/report/say"
)

// The drawing's room, in the units of its view box.
const (
	drawingWidth = 440
	tallest      = 176
	axisY        = 96
	border       = 10
	// lane is the room of one dimension line.
	lane = 16
)

// px is a coordinate, written to two decimals.
type px float64

func (p px) String() string { return strconv.FormatFloat(math.Round(float64(p)*100)/100, 'f', -1, 64) }

// drawing is a joint in section, with a view from the end beside it at the same scale.
type drawing struct {
	Width, Height px
	Shapes        []shape
	Labels        []label
	Blames        []blame
	Notes         []string
	// Least is the diameter of the dashed line, or empty.
	Least string

	// scale is in units of the view box for each mm; origin is the x of the model's 0, and centre that of the end view.
	scale, origin, centre float64
}

type shape struct{ Class, Path string }

type label struct {
	X, Y        px
	Upright     bool
	Class, Text string
}

// Drawing is nil where no size of the joint is known.
func (j *joint) Drawing() *drawing {
	m := j.model()
	if len(m.rings) == 0 {
		return nil
	}
	d := &drawing{Width: drawingWidth, Blames: j.blames(m.rings), Notes: m.notes}
	slices.SortStableFunc(m.diameters, func(a, b measure) int { return cmp.Compare(a.size, b.size) })
	slices.SortStableFunc(m.lengths, func(a, b measure) int { return cmp.Compare(a.size, b.size) })
	if m.least > 0 {
		d.Least = say.Figure(m.least)
		m.diameters = append(m.diameters, measure{size: m.least, at: m.rings[0].to, label: "min Ø" + d.Least})
	}
	from, to, across := m.extent()
	across = max(across, m.least)
	lanes := float64(len(m.diameters)+1) * lane
	free := drawingWidth - 2*border - lanes
	d.scale = min(tallest/across, free/(to-from+across))
	left := border + (free-(to-from+across)*d.scale)/2
	d.origin, d.centre = left-from*d.scale, drawingWidth-left-across*d.scale/2

	d.leastHub(m, d.shortfall)
	for _, r := range m.rings {
		d.ring(r)
	}
	d.leastHub(m, d.dashes)
	radius := across*d.scale/2 + 5
	d.draw("axis", "M%v %vH%vM%v %vh%vM%v %vv%v", left-5, axisY, d.x(to)+5, d.centre-radius, axisY, 2*radius, d.centre, axisY-radius, 2*radius)
	for i, diameter := range m.diameters {
		d.diameter(diameter, d.x(to)+float64(i+1)*lane+3)
	}
	foot := axisY + radius + lane - 2
	d.ruler(across, foot)
	for i, length := range m.lengths {
		d.length(length, m.rings, foot+float64(i)*lane)
	}
	d.Height = px(foot + float64(max(len(m.lengths), 1)-1)*lane + border)
	return d
}

func (d *drawing) x(along float64) float64 { return d.origin + along*d.scale }

func (d *drawing) radius(diameter float64) float64 { return diameter * d.scale / 2 }

// trace writes path data, with a coordinate in the place of each %v.
func trace(format string, coordinates ...float64) string {
	var text strings.Builder
	for i, piece := range strings.Split(format, "%v") {
		if text.WriteString(piece); i < len(coordinates) {
			text.WriteString(px(coordinates[i]).String())
		}
	}
	return text.String()
}

func (d *drawing) draw(class, format string, coordinates ...float64) {
	d.Shapes = append(d.Shapes, shape{class, trace(format, coordinates...)})
}

// cut outlines a ring in section: its two walls, or one solid.
func (d *drawing) cut(r ring) string {
	const box = "M%v %vH%vV%vH%vz"
	from, to, inner, outer := d.x(r.from), d.x(r.to), d.radius(r.inner), d.radius(r.outer)
	if inner == 0 {
		return trace(box, from, axisY-outer, to, axisY+outer, from)
	}
	return trace(box+box, from, axisY-outer, to, axisY-inner, from, from, axisY+outer, to, axisY+inner, from)
}

// circles outlines diameters in the end view.
func (d *drawing) circles(diameters ...float64) string {
	var all string
	for _, diameter := range diameters {
		if r := d.radius(diameter); r > 0 {
			all += trace("M%v %va%v %v 0 1 0 %v 0a%v %v 0 1 0 %v 0", d.centre-r, axisY, r, r, 2*r, r, r, -2*r)
		}
	}
	return all
}

// status is the worst that was found on a body.
func (d *drawing) status(of body) status {
	if at := slices.IndexFunc(d.Blames, func(b blame) bool { return b.Body == of }); at >= 0 {
		return d.Blames[at].Status
	}
	return passed
}

func (d *drawing) ring(r ring) {
	if r.to <= r.from {
		return
	}
	class := fmt.Sprintf("%s %s", r.body, d.status(r.body).Class())
	if r.vague {
		class += " vague"
	}
	d.Shapes = append(d.Shapes, shape{"cut " + class, d.cut(r)})
	if !r.behind {
		d.Shapes = append(d.Shapes, shape{"end " + class, d.circles(r.inner, r.outer)})
	}
	low, high := d.radius(r.inner+0.3*(r.outer-r.inner)), d.radius(r.inner+0.7*(r.outer-r.inner))
	from, to := d.x(r.from), d.x(r.to)
	if r.cone || r.body == bearing {
		d.draw("line", "M%v %vL%v %vM%v %vL%v %v", from, axisY-high, to, axisY-low, from, axisY+high, to, axisY+low)
	}
	if r.body == bearing {
		d.draw("line", "M%v %vL%v %vM%v %vL%v %v", from, axisY-low, to, axisY-high, from, axisY+low, to, axisY+high)
	}
}

// leastHub draws something between the hub and the least one, where that is known. The hub is the model's first ring.
func (d *drawing) leastHub(m *model, draw func(between ring)) {
	if h := m.rings[0]; m.least > 0 {
		draw(ring{from: h.from, to: h.to, inner: h.outer, outer: m.least})
	}
}

// shortfall fills in the metal that a faulted hub lacks.
func (d *drawing) shortfall(r ring) {
	if r.outer > r.inner && d.status(hub) == failed {
		d.Shapes = append(d.Shapes, shape{"shortfall", d.cut(r) + d.circles(r.inner, r.outer)})
	}
}

func (d *drawing) dashes(r ring) {
	from, to, radius := d.x(r.from)-4, d.x(r.to)+4, d.radius(r.outer)
	d.draw("cut least", "M%v %vH%vM%v %vH%v", from, axisY-radius, to, from, axisY+radius, to)
	d.Shapes = append(d.Shapes, shape{"end least", d.circles(r.outer)})
}
