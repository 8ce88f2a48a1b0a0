// Command dist builds the release archives and their checksums, for `make dist`.
// It runs in the repository's root, and takes platforms such as linux/amd64.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"agvshop/internal/output"
)

func main() {
	version := flag.String("version", "devel", "the version in the archives' names")
	ldflags := flag.String("ldflags", "", "flags for the linker")
	out := flag.String("out", "dist", "the folder for the archives")
	flag.Parse()
	log.SetFlags(0)

	var sums bytes.Buffer
	for _, platform := range flag.Args() {
		name, archive, err := pack(platform, *version, *ldflags)
		if err == nil {
			err = output.WriteBytes(filepath.Join(*out, name), archive)
		}
		if err != nil {
			log.Fatalf("%s: %v", platform, err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(*out, name))
	}
	if err := output.WriteBytes(filepath.Join(*out, "SHA256SUMS"), sums.Bytes()); err != nil {
		log.Fatal(err)
	}
}

// pack returns an archive of one folder, with the program and its manual.
func pack(platform, version, ldflags string) (name string, archive []byte, err error) {
	system, architecture, _ := strings.Cut(platform, "/")
	name = fmt.Sprintf("agvshop-%s-%s-%s", version, system, architecture)
	stage, err := os.MkdirTemp("", "agvshop-dist")
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = os.RemoveAll(stage) }()
	folder := filepath.Join(stage, name)
	if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")); err != nil {
		return "", nil, err
	}
	for _, file := range []string{"README.md", "LICENSE"} {
		text, err := os.ReadFile(file)
		if err = cmp.Or(err, os.WriteFile(filepath.Join(folder, file), text, 0o666)); err != nil {
			return "", nil, err
		}
	}
	build := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w "+ldflags, "-o", folder, "./cmd/agvshop")
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture)
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return "", nil, err
	}

	var buffer bytes.Buffer
	if system == "windows" {
		err = fill(zip.NewWriter(&buffer), stage)
		return name + ".zip", buffer.Bytes(), err
	}
	compressor := gzip.NewWriter(&buffer)
	err = cmp.Or(fill(tar.NewWriter(compressor), stage), compressor.Close())
	return name + ".tar.gz", buffer.Bytes(), err
}

type archiver interface {
	io.Closer
	AddFS(fs.FS) error
}

func fill(archive archiver, folder string) error {
	return cmp.Or(archive.AddFS(os.DirFS(folder)), archive.Close())
}
