// Package benchmarks measures the built program beside its peers, as ratios in
// one run, and holds its verdicts against theirs. It has only tests.
package benchmarks
