// Reads a JSON array of {text, options} on standard input, and prints how go-ini reads each.
package main

import (
	"encoding/json"
	"log"
	"os"

	"gopkg.in/ini.v1"
)

type request struct {
	Text    string
	Options ini.LoadOptions
}

type key struct {
	Name    string   `json:"name"`
	Value   string   `json:"value"`
	Shadows []string `json:"shadows"`
	Nested  []string `json:"nested"`
}

type section struct {
	Name string `json:"name"`
	Body string `json:"body"`
	Keys []key  `json:"keys"`
}

// shadowsOf leaves out empty values, as inikeep does.
func shadowsOf(k *ini.Key) []string {
	values := []string{}
	for _, value := range k.ValueWithShadows() {
		if value != "" {
			values = append(values, value)
		}
	}
	return values
}

// read returns nil for a text that go-ini rejects, or panics on.
func read(asked request) (sections []section) {
	defer func() {
		if recover() != nil {
			sections = nil
		}
	}()
	file, err := ini.LoadSources(asked.Options, []byte(asked.Text))
	if err != nil {
		return nil
	}
	for _, s := range file.Sections() {
		keys := []key{}
		for _, k := range s.Keys() {
			keys = append(keys, key{k.Name(), k.Value(), shadowsOf(k), append([]string{}, k.NestedValues()...)})
		}
		sections = append(sections, section{s.Name(), s.Body(), keys})
	}
	return sections
}

func main() {
	var requests []request
	if err := json.NewDecoder(os.Stdin).Decode(&requests); err != nil {
		log.Fatal(err)
	}
	readings := make([][]section, len(requests))
	for at, asked := range requests {
		readings[at] = read(asked)
	}
	if err := json.NewEncoder(os.Stdout).Encode(readings); err != nil {
		log.Fatal(err)
	}
}
