defaults:
  run: diff old.nq new.nq
  old.nq: '<urn:x:s> <urn:x:p> "old" <urn:x:g> .'
  new.nq: '<urn:x:s> <urn:x:p> "new" <urn:x:g> .'
cases:
  - {gives: error not-in-update, new.nq: "<urn:x:s> <urn:x:p> _:b ."}
  - {gives: error bad-iri, new.nq: "<urn:x:s> <urn:x:p> <relative> ."}
  - {gives: error broken-rdf, old.nq: "<urn:x:s> <urn:x:p>"}
  - {gives: error empty-input, old.nq: ""}
  - {gives: error empty-input, new.nq: "# nothing"}
