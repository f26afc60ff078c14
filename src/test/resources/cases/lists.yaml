- case: lists pair by position, and a gap holds its place
  model: digital-resource
  record: {id: d, name: [Bern, Berne, Bärn], name_language: [de, null, fr]}
  graph: |
    <digital-resource/d> a D1 ; P1 [ a E33_E41 ; P190 "Bern" ; P72 aat:300388344 ], [ a E33_E41 ; P190 "Berne" ], [ a E33_E41 ; P190 "Bärn" ; P72 aat:300388306 ] .
    aat:300388344 a E56 . aat:300388306 a E56 .
- case: one value does not spread over a list
  model: group
  record: {id: g, name: [A, B], LAF.7: de}
  problems: [unequal-lists LAF.7]
  says: ['"name" has 2 values', '"LAF.7" has 1 value', record "g"]
- case: one primary value takes whole lists
  model: period
  record: {id: p, identifier: [A], identifier_type: ["aat:1", "aat:2"]}
  graph: <period/p> a E4 ; P1 [ a E42 ; P190 "A" ; P2 aat:1, aat:2 ] . aat:1 a E55 . aat:2 a E55 .
- case: a list in a list, or on an indexed key, stays in its occurrence
  model: period
  record: {id: p, identifier: [A, B], identifier_type: [["aat:1", "aat:2"], null], "identifier[3]": C, "identifier_type[3]": ["aat:1", "aat:2"]}
  graph: |
    <period/p> a E4 ; P1 [ a E42 ; P190 "A" ; P2 aat:1, aat:2 ], [ a E42 ; P190 "B" ], [ a E42 ; P190 "C" ; P2 aat:1, aat:2 ] .
    aat:1 a E55 . aat:2 a E55 .
- case: a plain key beside an indexed one is the first occurrence, even if that has no name
  model: period
  record: {id: p, identifier_type: "aat:1", "identifier[2]": B}
  problems: [missing-primary identifier_type]
  graph: <period/p> a E4 ; P1 [ a E42 ; P2 aat:1 ], [ a E42 ; P190 "B" ] . aat:1 a E55 .
- case: outside a group a list is several values, and their labels pair with them
  model: digital-resource
  record: {id: d, creator: [a, b], creator/label: [A, B], "creator[3]": c, label: [X, Y, X]}
  graph: |
    <digital-resource/d> a D1 ; rdfs:label "X", "Y" ; P94i [ a E65 ; P14 <person/a>, <person/b>, <person/c> ] .
    <person/a> a E39 ; rdfs:label "A" . <person/b> a E39 ; rdfs:label "B" . <person/c> a E39 .
- case: repeats inside repeats take a second index
  model: digital-resource
  record: {id: d, file: [a, b], "file_name[2][1]": M, "file_name[2]/content[2]": N, "file_name[2][2]/language": de}
  graph: |
    <digital-resource/d> a D1 ; P129 <file/a>, <file/b> . <file/a> a D1 . aat:300388344 a E56 .
    <file/b> a D1 ; P1 [ a E33_E41 ; P190 "M" ], [ a E33_E41 ; P190 "N" ; P72 aat:300388344 ] .
- case: equal occurrences are one
  model: period
  record: {id: p, name: [A, " A "]}
  graph: <period/p> a E4 ; P1 [ a E33_E41 ; P190 "A" ] .
- case: a name has one text
  model: period
  record: {id: p, "name[1]": [A, B]}
  problems: ["second-value name[1]"]
- case: a period has one time-span
  model: period
  record: {id: p, timespan: [1919/.., ../1933]}
  problems: [second-value timespan]
- case: a bound may not contradict the expression
  model: period
  record: {id: p, timespan: 1919, timespan/begin_of_the_begin: 1919-04}
  problems: [second-value timespan/begin_of_the_begin]
- case: a dimension has one unit
  model: digital-resource
  record: {id: d, dimension: 1, dimension_unit: [cm, mm]}
  problems: [second-value dimension_unit]
- case: one file has one creation date, however often it is listed
  model: digital-resource
  record: {id: d, file: [a, a], file_creation/timespan/LAF.25: [1919, 1920]}
  problems: [second-value file_creation/timespan/LAF.25]
- case: indices count from 1, and only what repeats takes one
  model: period
  record: {id: p, "name[0]": A, "timespan[2]": 1919, "name[x]": B, "name[10001]": C}
  problems: ["bad-index name[0]", "bad-index timespan[2]", "bad-index name[x]", "limit-exceeded name[10001]"]
- case: an index after a label still chooses the group's occurrence
  model: period
  record: {id: p, digital_object: [a, b], "digital_object/label[2]": B}
  graph: |
    <period/p> a E4 ; P02i [ a PC67 ; P01 <digital-resource/a> ], [ a PC67 ; P01 <digital-resource/b> ] .
    <digital-resource/a> a D1 . <digital-resource/b> a D1 ; rdfs:label "B" .
- case: names in nested lists are each a name, and pair in the same shape
  model: period
  record: {id: p, identifier: [[A, B], [C]], identifier_type: [[null, "aat:1"], null]}
  graph: |
    <period/p> a E4 ; P1 [ a E42 ; P190 "A" ], [ a E42 ; P190 "B" ; P2 aat:1 ], [ a E42 ; P190 "C" ] . aat:1 a E55 .
