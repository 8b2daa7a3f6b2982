package brep

import (
	"math"
	"slices"

	"github.com/clampcheck/clampcheck/loaders/internal/step/part21"
	"github.com/clampcheck/clampcheck/loaders/internal/step/space"
)

// uv is a place on a surface.
type uv [2]float64

// parameter is the range of u or v. In a closed one, the ends are the same place.
type parameter struct {
	space.Span
	closed bool
}

var endless = parameter{Span: space.Span{From: math.Inf(-1), To: math.Inf(1)}}

func (p parameter) wrap(t float64) float64 {
	if p.closed && !p.Holds(t) {
		t -= p.Length() * math.Floor((t-p.From)/p.Length())
	}
	return p.Clamp(t)
}

func overLine(line []space.Vec) parameter {
	return parameter{space.Span{To: float64(len(line) - 1)}, closed(line)}
}

// A surface's normal is the cross product of its tangents along u and v, as in the file.
type surface interface {
	at(uv) space.Vec
	// place gives the place nearest to a point. That of a neighbouring point may be known.
	place(p space.Vec, near *uv) uv
	parameters() [2]parameter
}

func tangents(s surface, at uv) (du, dv space.Vec) {
	var d [2]space.Vec
	here := s.at(at)
	for i, p := range s.parameters() {
		h := 1e-6 * min(p.Length(), 1000)
		if at[i]+h > p.To {
			h = -h
		}
		next := at
		next[i] += h
		d[i] = s.at(next).Sub(here).Scale(1 / h)
	}
	return d[0], d[1]
}

// revolved is a profile, whose X is a radius and whose Z is a height, turned about a frame's axis.
type revolved struct {
	frame   space.Frame
	profile []space.Vec
	// open marks the ends of the profile that stand for infinity.
	open [2]bool
}

func (s revolved) at(p uv) space.Vec {
	q := along(s.profile, s.parameters()[1].wrap(p[1]))
	sin, cos := math.Sincos(p[0])
	return s.frame.Out(space.Vec{X: q.X * cos, Y: q.X * sin, Z: q.Z})
}

func (s revolved) meridian(p space.Vec) space.Vec {
	return space.Vec{X: s.frame.Axis().Radius(p), Z: s.frame.Axis().Height(p)}
}

func (s revolved) place(p space.Vec, near *uv) uv {
	q, m := s.frame.In(p), s.meridian(p)
	v, _ := onLine(s.profile, m)
	if m.X < coincident && near != nil {
		return uv{near[0], v}
	}
	return uv{math.Atan2(q.Y, q.X), v}
}

func (s revolved) parameters() [2]parameter {
	v := overLine(s.profile)
	if s.open[0] {
		v.From = endless.From
	}
	if s.open[1] {
		v.To = endless.To
	}
	return [2]parameter{{space.Span{From: -math.Pi, To: math.Pi}, true}, v}
}

// extruded is a profile in the XY plane of a frame, drawn along Z.
type extruded struct {
	frame   space.Frame
	profile []space.Vec
	// straight is set for a plane, whose profile has no ends.
	straight bool
}

func (s extruded) at(p uv) space.Vec {
	return s.frame.Out(along(s.profile, s.parameters()[0].wrap(p[0])).Add(space.Vec{Z: p[1]}))
}

func (s extruded) place(p space.Vec, _ *uv) uv {
	q := s.frame.In(p)
	if s.straight {
		return uv{q.X, q.Z}
	}
	u, _ := onLine(s.profile, space.Vec{X: q.X, Y: q.Y})
	return uv{u, q.Z}
}

func (s extruded) parameters() [2]parameter {
	if s.straight {
		return [2]parameter{endless, endless}
	}
	return [2]parameter{overLine(s.profile), endless}
}

func plane(origin, x, y space.Vec) extruded {
	return extruded{space.Frame{Origin: origin, X: x, Y: y.Cross(x), Z: y}, []space.Vec{{}, {X: 1}}, true}
}

// offset is a surface moved along its normal.
type offset struct {
	surface
	distance float64
}

func (s offset) at(p uv) space.Vec {
	du, dv := tangents(s.surface, p)
	return s.surface.at(p).Add(du.Cross(dv).Unit().Scale(s.distance))
}

// basisSurface strips the trimming from a surface, and reports whether that turns it over.
func basisSurface(e part21.Entity) (surface part21.Entity, reversed bool) {
	for i := 0; i < maxChain && e.Kind() == "RECTANGULAR_TRIMMED_SURFACE"; i++ {
		e, reversed = e.At(1).Entity(), reversed != (e.At(6).False() != e.At(7).False())
	}
	return e, reversed
}

// surface reads a surface on which lies a face with a point and a box, and gives the cost of finding a place on it.
// It gives nil for one that cannot be read.
func (r reader) surface(e part21.Entity, point space.Vec, box space.Box) (s surface, cost int) {
	if isSpline(e, "SURFACE") {
		if s := r.splineSurface(e); s != nil {
			return s, costEntity
		}
		return nil, 0
	}
	switch e.Kind() {
	case "PLANE":
		if f := r.Frame(e.At(1).Entity()); f.Sound() {
			return plane(f.Origin, f.X, f.Y), costPoint
		}
	case "SURFACE_OF_LINEAR_EXTRUSION":
		return r.extrusion(e)
	case "OFFSET_SURFACE":
		base, _ := basisSurface(e.At(1).Entity())
		if distance := r.size(e.At(2)); base.Kind() != "OFFSET_SURFACE" && !math.IsNaN(distance) {
			if s, cost := r.surface(base, point, box); s != nil {
				return offset{s, distance}, cost
			}
		}
	default:
		if s := r.revolution(e, point, box); len(s.profile) > 1 && s.frame.Sound() && s.profile[0].Sound() && s.profile[1].Sound() {
			return s, costPoint + 10*len(s.profile)
		}
	}
	return nil, 0
}

func (r reader) revolution(e part21.Entity, point space.Vec, box space.Box) revolved {
	s := revolved{frame: r.Frame(e.At(1).Entity())}
	radius := r.size(e.At(2))
	upright := space.Frame{X: space.Vec{X: 1}, Y: space.Vec{Z: 1}}
	// far is beyond any point of the face.
	far := 1 + 2*(box.Diagonal()+box.Centre().Distance(s.frame.Origin))
	switch e.Kind() {
	case "CYLINDRICAL_SURFACE":
		s.profile, s.open = []space.Vec{{X: radius, Z: -far}, {X: radius, Z: far}}, [2]bool{true, true}
	case "CONICAL_SURFACE":
		slope := math.Tan(e.At(3).Number() * r.angle)
		apex := space.Vec{Z: -radius / slope}
		// The face may lie on either side of the apex.
		end := math.Copysign(far, s.frame.In(point).Z-apex.Z)
		s.profile, s.open = []space.Vec{apex, {X: math.Abs(radius + end*slope), Z: end}}, [2]bool{false, true}
		if _, off := onLine(s.profile, s.meridian(point)); !(off < astray) {
			s.profile = nil
		}
	case "SPHERICAL_SURFACE":
		s.profile = r.arc(upright, radius, radius, -math.Pi/2, math.Pi/2)
	case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE":
		// A torus that crosses its axis has an outer and an inner sheet.
		major, minor, m := math.Abs(radius), r.size(e.At(3)), s.meridian(point)
		if math.Abs(math.Hypot(m.X+major, m.Z)-minor) < math.Abs(math.Hypot(m.X-major, m.Z)-minor)-coincident {
			major = -major
		}
		upright.Origin.X = major
		half := math.Acos(max(-major/minor, -1))
		if s.profile = r.arc(upright, minor, minor, -half, half); major*radius < 0 {
			slices.Reverse(s.profile)
		}
	case "SURFACE_OF_REVOLUTION":
		s.frame = space.NewFrame(r.axis(e.At(2).Entity()), space.Vec{})
		curve, reversed := basisCurve(e.At(1).Entity())
		line := r.wholeCurve(curve)
		if curve.Kind() == "LINE" {
			l := r.line(curve)
			middle, reach := l.Height(box.Centre()), 1+box.Diagonal()+l.Radius(box.Centre())+s.frame.Axis().Radius(point)
			line = []space.Vec{l.At(middle - 2*reach), l.At(middle + 2*reach)}
		}
		if len(line) < 2 {
			break
		}
		breaks := make([]float64, len(line))
		for i := range breaks {
			breaks[i] = float64(i)
		}
		if s.profile = r.flatten(breaks, func(t float64) space.Vec { return s.meridian(along(line, t)) }); reversed {
			slices.Reverse(s.profile)
		}
	}
	return s
}

func (r reader) line(e part21.Entity) space.Axis {
	return space.Axis{Origin: r.point(e.At(1)), Direction: direction(e.At(2).Entity().At(1), space.Vec{})}
}

func (r reader) extrusion(e part21.Entity) (surface, int) {
	curve, reversed := basisCurve(e.At(1).Entity())
	up := direction(e.At(2).Entity().At(1), space.Vec{})
	s := extruded{frame: space.NewFrame(space.Axis{Direction: up}, space.Vec{})}
	if curve.Kind() == "LINE" {
		l := r.line(curve)
		s = plane(l.Origin, space.NewFrame(s.frame.Axis(), l.Direction).X, up)
	}
	for _, p := range r.wholeCurve(curve) {
		q := s.frame.In(p)
		s.profile = append(s.profile, space.Vec{X: q.X, Y: q.Y})
	}
	if len(s.profile) < 2 || !s.frame.Sound() {
		return nil, 0
	}
	if reversed && !s.straight {
		slices.Reverse(s.profile)
	}
	return s, costPoint + 10*len(s.profile)
}
