package benchmarks

import (
	"os"
	"syscall"
)

// peakMegabytes is never below what the benchmark itself held when it started the process.
func peakMegabytes(state *os.ProcessState) float64 {
	return float64(state.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
}
