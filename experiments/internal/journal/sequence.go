package journal

import (
	"encoding/binary"
	"encoding/json"
	"os"
)

// sequenceHolder is a run's best sequence. Those of a large study would not fit
// in memory, so a recorded one is only a place in its journal file.
type sequenceHolder interface {
	packed(o *Outcome, reader *SequenceReader) []byte
}

// inMemory holds the parts' numbers as varints.
type inMemory []byte

func (m inMemory) packed(*Outcome, *SequenceReader) []byte { return m }

type onDisk struct {
	file   *Header
	offset int64
	length int
}

// line is a record as it is written.
type line struct {
	Record
	Packed []byte `json:"sequence,omitempty"`
}

func (d onDisk) packed(o *Outcome, reader *SequenceReader) []byte {
	text := make([]byte, d.length)
	var recorded struct {
		Makespan int64  `json:"makespan"`
		Packed   []byte `json:"sequence"`
	}
	// The file may have been deleted or rewritten since it was read.
	if _, err := reader.open(d.file).ReadAt(text, d.offset); err != nil || json.Unmarshal(text, &recorded) != nil || recorded.Makespan != o.Makespan {
		return nil
	}
	return recorded.Packed
}

// SetSequence keeps the sequence, whose parts count from 0.
func (o *Outcome) SetSequence(sequence []int) {
	var packed inMemory
	for _, part := range sequence {
		packed = binary.AppendUvarint(packed, uint64(part))
	}
	if o.sequence = nil; packed != nil {
		o.sequence = packed
	}
}

// Sequence returns the run's best sequence, or nil if it was not kept.
func (o *Outcome) Sequence() []int {
	var reader SequenceReader
	defer reader.Close()
	return reader.Read(o)
}

// SequenceReader reads many runs' sequences, and keeps their files open meanwhile.
type SequenceReader struct{ files map[*Header]*os.File }

// Read is Outcome.Sequence.
func (r *SequenceReader) Read(o *Outcome) (sequence []int) {
	if o.sequence == nil || !o.HasSchedule() {
		return nil
	}
	for packed := o.sequence.packed(o, r); len(packed) > 0; {
		part, size := binary.Uvarint(packed)
		if size <= 0 {
			return nil
		}
		sequence, packed = append(sequence, int(part)), packed[size:]
	}
	return sequence
}

// open returns nil, from which every read fails, if the file cannot be opened.
func (r *SequenceReader) open(header *Header) *os.File {
	const mostOpen = 128
	if file, known := r.files[header]; known {
		return file
	}
	if len(r.files) == mostOpen || r.files == nil {
		r.Close()
		r.files = map[*Header]*os.File{}
	}
	r.files[header], _ = os.Open(header.path)
	return r.files[header]
}

// Close closes the files.
func (r *SequenceReader) Close() {
	for _, file := range r.files {
		_ = file.Close() // it was only read
	}
	r.files = nil
}
