- case: absent values leave no node, and set values make none
  model: group
  record: {id: g, name: " ", identifier: null, nationality: [], formation_timespan: ["", null], citation: "\u00a0"}
  graph: <group/g> a E74 .
- case: fields share a node, and keys are ids, keys or names in any spelling
  model: group
  record: {" ID ": g, laf.139: weimar, Group Formation TIMESPAN/LAF.25: 1919, formation-location/Label: Weimar}
  graph: |
    <group/g> a E74 ; P95i [ a E66 ; P7 <place/weimar> ; P4 [ a E52 ; P82a "1919-01-01T00:00:00Z"^^xsd:dateTime ] ] .
    <place/weimar> a E53 ; rdfs:label "Weimar" .
- case: a default gives way, and a fixed value stays
  model: group
  record: {id: g, name: A, name_type: "aat:1", citation: p. 1, citation_type: "aat:2", contact_point: Main St}
  graph: |
    <group/g> a E74 ; P1 [ a E33_E41 ; P190 "A" ; P2 aat:1 ] ; P67i [ a E33 ; P190 "p. 1" ; P2 aat:2, aat:300445022 ] ;
      P76 [ a E42 ; P190 "Main St" ; P2 aat:300386983 ] .
    aat:1 a E55 . aat:2 a E55 . aat:300445022 a E55 . aat:300386983 a E55 .
- case: a field that the model lists and its twin in the collection reach one node
  model: group
  record: {id: g, SRDF.534: [a, b], SRDF.533/relation: ["aat:1", null], SRDF.533/group/label: [A, B]}
  graph: |
    <group/g> a E74 ; ZP32i [ a ZE11 ; ZP33 <group/a> ; ZP34 aat:1 ], [ a ZE11 ; ZP33 <group/b> ] .
    <group/a> a E74 ; rdfs:label "A" . <group/b> a E74 ; rdfs:label "B" . aat:1 a E55 .
- case: a member joins and leaves
  model: group-v1
  record: {id: g, group_148: klee, member_role: master, group_153_member_end_date_-_latest: 1931}
  graph: |
    <group/g> a E74 ; P02i [ a PC144 ; P144.1 <concept/type/master> ; P01 [ a E85 ; P143 <person/klee> ] ] ;
      P146i [ a E86 ; P145 <person/klee> ; P4 [ a E52 ; P82b "1931-12-31T23:59:59Z"^^xsd:dateTime ] ] .
    <person/klee> a E21 . <concept/type/master> a E55 ; rdfs:label "master" .
- case: a leaving without a member invents no person
  model: group-v1
  record: {id: g, member_end_latest: 1931}
  problems: [missing-primary member_end_latest]
  graph: <group/g> a E74 ; P146i [ a E86 ; P4 [ a E52 ; P82b "1931-12-31T23:59:59Z"^^xsd:dateTime ] ] .
- case: constants go along with a value, and a node can have two classes
  model: group-v1
  record: {id: g, national_affiliation: ch, image: i}
  graph: |
    <group/g> a E74 ; P107i <group/ch> ; P138i <image/i> . <image/i> a E36 , D9 .
    <group/ch> a E74 ; P2 <concept/type/national%20group> . <concept/type/national%20group> a E55 ; rdfs:label "National Group" .
- case: a path returns to an earlier node
  model: place-historical-parthood
  record: {id: x, part_of: a, part_of_type: "aat:1", part_of_earliest: 1871}
  graph: |
    <place/x> a E53 ; P161i _:period . <place/a> a E53 . aat:1 a E55 .
    _:period a E4 ; P166i [ a E93 ; P10 [ a E4 ; P161 <place/a> ] ; P160 _:span ; P164 _:span ; P10i [ a E17 ; P42 aat:1 ; P41 _:period ] ] .
    _:span a E52 ; P82a "1871-01-01T00:00:00Z"^^xsd:dateTime .
- case: text at a class is a name's content, a label, or the node itself
  model: digital-resource
  record: {id: d, standard: [IIIF, "https://other.example/spec"]}
  graph: |
    <digital-resource/d> a D1 ; dcterms:conformsTo [ a E73 ; rdfs:label "IIIF" ], <https://other.example/spec> .
    <https://other.example/spec> a E73 .
- case: each text at an appellation is its own name
  model: place-historical-parthood
  record: {id: x, has_part: a, fie_38: [Bern, Berne]}
  graph: |
    <place/x> a E53 ; P161i [ a E4 ; P10i [ a E4 ; P161 <place/a> ] ; P1 [ a E33_E41 ; P190 "Bern" ], [ a E33_E41 ; P190 "Berne" ] ] .
    <place/a> a E53 .
- case: an appellation with a language becomes a linguistic one
  model: digital-resource
  record: {id: d, file: f, file_identifier: "1", file_identifier/attribution: me, file_identifier/attribution/name: N, file_identifier/attribution/name/language: German}
  graph: |
    <digital-resource/d> a D1 ; P129 <file/f> . <person/me> a E39 . aat:300388344 a E56 .
    <file/f> a D1 ; P1 [ a E42 ; P190 "1" ; P141i [ a E13 ; P14 <person/me> ; P1 [ a E41 , E33_E41 ; P190 "N" ; P72 aat:300388344 ] ] ] .
- case: collections in a cycle are followed on demand
  model: period
  record: {id: p, timespan/duration: 3, timespan/duration/unit: years, timespan/duration/name: three years, timespan/duration/name/part: three}
  graph: |
    <period/p> a E4 ; P4 [ a E52 ; P191 [ a E54 ; P90 3 ; P91 aat:300379244 ;
      P1 [ a E33_E41 ; P190 "three years" ; P106 [ a E33_E41 ; P190 "three" ] ] ] ] .
    aat:300379244 a E58 .
- case: collections are followed to a stated depth only
  model: period
  record: {id: p, timespan/name/part/part/part/part/part/part/part/part: x}
  problems: [limit-exceeded timespan/name/part/part/part/part/part/part/part/part]
