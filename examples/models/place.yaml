# As much of a place as tei.yaml needs.
format: 1
name: place
root: E53
nodes: {name: name}
groups:
  name: {name: Name, repeats: true, primary: name}
fields:
  - {key: name, group: name, path: "->P1->E33_E41[name]->P190->rdf:literal"}
  - {key: geometry, type: geometry, path: "->P168->geo:wkt"}
  - {key: part_of, path: "->P89->E53"}
  - {key: external_uri, type: uri, path: "->la:equivalent->E53"}
