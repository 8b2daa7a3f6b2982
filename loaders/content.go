package loaders

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
)

const (
	// largestFile is the size limit of a sheet or description, far above that of real ones.
	largestFile = 256 << 20
	// sniffed is how much of a file tells its format.
	sniffed = 64 << 10
)

// content gives the bytes of an input.
func (l *loader) content(in *input) ([]byte, error) {
	if in.err != nil {
		return nil, unreadable(in.err)
	}
	if in.path == "-" {
		if l.Stdin == nil {
			return nil, errors.New("there is no standard input to read")
		}
		return readAll(l.Stdin, 0)
	}
	file, err := l.fs.Open(in.path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, unreadable(err)
	case info.IsDir():
		return nil, errors.New("it is a folder, and a file is needed here")
	}
	return readAll(file, info.Size())
}

// readAll reads within the size limit. Where the size is known, it allocates once, and refuses before reading.
func readAll(r io.Reader, size int64) ([]byte, error) {
	limit := int64(largestFile)
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB", limit>>20)
	if size > limit {
		return nil, tooLarge
	}
	buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	n, err := buffer.ReadFrom(io.LimitReader(r, limit+1))
	switch {
	case err != nil:
		return nil, unreadable(err)
	case n > limit:
		return nil, tooLarge
	}
	return buffer.Bytes(), nil
}

// unreadable words a file system's error without repeating the path.
func unreadable(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("there is no such file or folder")
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("it cannot be read: %w", err)
}
