- case: every fault of a record is reported, and nothing of it is written
  model: group
  record: {id: g, name: fine, nmae_type: x, formation_timespan: 1900-02-30, external_uri: www.example.org, residence: "https://a.example/a b"}
  problems: [unknown-key nmae_type, impossible-date formation_timespan, bad-iri external_uri, bad-iri residence]
  says: ['did you mean "name_type"?', 'record "g", column "formation_timespan"', '"1900-02-30"', write that as %20]
- case: a record needs an id
  model: period
  record: {name: A}
  problems: [missing-id id]
- case: a begin after its end
  model: group-v1
  record: {id: g, formation_earliest: 1933, formation_latest: 1919}
  problems: [begin-after-end formation_earliest]
- case: the inner bounds take the other second
  model: period
  record: {id: p, timespan/end_of_the_begin: 1919, timespan/begin_of_the_end: 1933}
  graph: <period/p> a E4 ; P4 [ a E52 ; P81a "1919-12-31T23:59:59Z"^^xsd:dateTime ; P81b "1933-01-01T00:00:00Z"^^xsd:dateTime ] .
- case: an open date cannot give the bound that it lacks
  model: period
  record: {id: p, timespan/begin_of_the_begin: before 1900}
  problems: [open-date timespan/begin_of_the_begin]
- case: only known prefixes and real schemes make an IRI
  model: digital-resource
  record: {id: "wd:Q1", part_of: ["fr:region:82@1970", "urn:x:1", "ark:/1/2", "s3://b/k", "Info: none"]}
  graph: |
    wd:Q1 a D1 ; P106i <digital-resource/fr%3Aregion%3A82%401970>, <urn:x:1>, <ark:/1/2>, <s3://b/k>, <digital-resource/Info%3A%20none> .
    <digital-resource/fr%3Aregion%3A82%401970> a D1 . <urn:x:1> a D1 . <ark:/1/2> a D1 . <s3://b/k> a D1 . <digital-resource/Info%3A%20none> a D1 .
- case: Norwegian is not Nynorsk, and an unknown language is kept with a warning
  model: digital-resource
  record: {id: d, name: A, name_language: ["no", nn, Klingon]}
  problems: [unlisted-concept name_language]
  graph: |
    <digital-resource/d> a D1 ; P1 [ a E33_E41 ; P190 "A" ; P72 aat:300443706, aat:300388992, <concept/language/klingon> ] .
    aat:300443706 a E56 . aat:300388992 a E56 . <concept/language/klingon> a E56 ; rdfs:label "Klingon" .
- case: zero is a value, and a decimal stays one
  model: digital-resource
  record: {id: d, dimension: [0, "4.50"]}
  graph: <digital-resource/d> a D1 ; P43 [ a E54 ; P90 0 ], [ a E54 ; P90 4.50 ] .
- case: GeoJSON as an object becomes WKT
  model: group-v1
  record: {id: g, address: Main St, address_coordinates: {type: Point, coordinates: [8.5, 47.4]}}
  graph: <group/g> a E74 ; P74 [ a E53 ; P1 [ a E41 ; P190 "Main St" ] ; P168 "POINT (8.5 47.4)"^^geo:wktLiteral ] .
- case: a place in the geometry field is pointed to its own
  model: place-historical-parthood
  record: {id: x, fie_42: France}
  problems: [bad-geometry fie_42]
  says: [goes in "part_of"]
- case: records are flat
  model: period
  record: {id: p, timespan: {begin: 1919}}
  problems: [nested-value timespan]
- case: a rounded number and a namespace without an id are doubted
  model: group
  record: {id: "1.23457E+11", external_uri: ["http://www.wikidata.org/entity/NULL", "doi:10.1000/1;10.1000/2"], dissolution_timespan: x}
  problems: [doubtful-iri id, doubtful-iri external_uri, doubtful-iri external_uri, bad-date dissolution_timespan]
- case: a size is no fraction
  model: digital-resource
  record: {id: d, dimension: 24/30}
  problems: [bad-number dimension]
