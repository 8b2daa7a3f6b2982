package review

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"math"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/clampcheck/clampcheck/facts"
	"github.com/clampcheck/clampcheck/internal/engine"
	"github.com/clampcheck/clampcheck/internal/result"
	"github.com/clampcheck/clampcheck/loaders"
)

// outline gives the report of what was loaded, before any rule has run: files, joints, facts and problems.
func (s *Session) outline(loaded loaders.Result) *result.Report {
	report := &result.Report{
		Version: result.Version, Tool: result.Tool{Version: s.options.Version, CatalogueSHA256: s.catalogue.SHA256()},
		Summary: result.Summary{Files: len(loaded.Documents), PassedOver: loaded.PassedOver},
		Files:   []result.File{}, Problems: append([]facts.Problem{}, s.problems...), Notices: []facts.Problem{}, Joints: []result.Joint{},
		Configuration: s.config.Changes,
	}
	for _, d := range loaded.Documents {
		report.Files = append(report.Files, result.File{
			Path: d.File, Format: d.Format, SHA256: d.SHA256, Assembly: d.Assembly, Revision: d.Revision, Parts: d.Parts,
		})
		report.Summary.Parts += d.Parts
		report.Problems = append(report.Problems, d.Problems...)
		report.Notices = append(report.Notices, d.Notices...)
		for i := range d.Joints {
			joint := &d.Joints[i]
			report.Problems = append(report.Problems, s.settleEdition(joint)...)
			report.Joints = append(report.Joints, result.Joint{
				ID: joint.ID, File: d.File, Part: joint.Facts["part"].Text, Location: joint.Source,
				Facts: joint.Facts, Extra: joint.Extra, Read: joint,
			})
		}
	}
	report.Problems = distinct(report.Problems)
	report.Tally()
	return report
}

// Review runs the rules on every joint that was loaded.
func (s *Session) Review(ctx context.Context, loaded loaders.Result) (*result.Report, error) {
	return s.review(ctx, loaded, nil)
}

// review is an audit where designs is not nil. That gives the design of each joint that has one.
func (s *Session) review(ctx context.Context, loaded loaders.Result, designs map[*facts.Joint]*facts.Joint) (*result.Report, error) {
	policies, err := s.Engine(ctx)
	if err != nil {
		return nil, err
	}
	report := s.outline(loaded)
	report.Rules, report.Tool.PoliciesSHA256 = policies.Rules(), policies.SHA256()
	joints := make([]*result.Joint, len(report.Joints))
	for i := range joints {
		joints[i] = &report.Joints[i]
	}
	report.Audit = designs != nil
	groups := slices.Collect(slices.Chunk(joints, 1))
	if !report.Audit {
		groups = s.alike(joints)
	}
	faults := make([][]facts.Problem, len(groups))
	var done atomic.Int64
	err = each(ctx, len(groups), func(i int) error {
		c := s.Case(groups[i][0].Read)
		c.Audit = report.Audit
		if design := designs[c.Joint]; design != nil {
			designed := s.Case(design)
			c.Design = &designed
		}
		outcome, err := s.judge(ctx, c, s.options.Wording)
		var room result.Room
		if err == nil && c.Part != nil && s.options.Wording == engine.WordEverything {
			room, err = s.room(ctx, c)
		}
		for _, joint := range groups[i] {
			joint.Fit(c.Part)
			joint.Checks, joint.Unused, joint.Room = placed(outcome.Verdicts, joint.Read), outcome.Unused, room
			s.configure(joint)
		}
		faults[i] = outcome.Faults
		if checked := done.Add(int64(len(groups[i]))); s.options.Progress != nil {
			s.options.Progress(int(checked), len(report.Joints))
		}
		return err
	})
	report.Problems = distinct(append(report.Problems, slices.Concat(faults...)...))
	s.waive(report)
	report.Tally()
	return report, err
}

// alike groups the joints of which the policies can tell no difference, so that each group is judged once.
func (s *Session) alike(joints []*result.Joint) [][]*result.Joint {
	var groups [][]*result.Joint
	seen := make(map[[sha256.Size]byte]int, len(joints))
	var key []byte
	for i := range joints {
		joint := joints[i].Read
		key = appendValues(key[:0], joint.Facts)
		for _, name := range slices.Sorted(maps.Keys(joint.Unreadable)) {
			key = appendText(key, name)
		}
		if joint.Listed {
			key = appendText(key, "listed")
		}
		if len(s.house) > 0 { // only house rules read these
			key = appendValues(appendText(key, joint.ID), joint.Extra)
		}
		sum := sha256.Sum256(key)
		at, ok := seen[sum]
		if !ok {
			at, seen[sum] = len(groups), len(groups)
			groups = append(groups, nil)
		}
		groups[at] = append(groups[at], joints[i])
	}
	return groups
}

func appendValues(key []byte, values map[string]facts.Value) []byte {
	key = binary.AppendUvarint(key, uint64(len(values)))
	for _, name := range slices.Sorted(maps.Keys(values)) {
		v := values[name]
		key = append(appendText(appendText(key, name), v.Text), byte(v.Kind))
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(v.Number))
		if v.Flag {
			key[len(key)-1] = 1
		}
	}
	return key
}

func appendText(key []byte, text string) []byte {
	return append(binary.AppendUvarint(key, uint64(len(text))), text...)
}

// each does the work for 0 to n−1 on every core, until some fails.
func each(ctx context.Context, n int, work func(i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	var next atomic.Int64
	for range min(n, runtime.GOMAXPROCS(0)) {
		group.Go(func() error {
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := work(i); err != nil {
					return err
				}
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}

// distinct keeps the first of each problem: a fault of a rule or of a default is the same for many joints.
func distinct(problems []facts.Problem) []facts.Problem {
	seen := map[facts.Problem]bool{}
	return slices.DeleteFunc(problems, func(p facts.Problem) bool {
		repeated := seen[p]
		seen[p] = true
		return repeated
	})
}
