# As much of a person as marc.yaml needs.
format: 1
name: person
root: E21
nodes: {name: name, identifier: identifier, statement: statement, birth: birth, when: birth-timespan}
groups:
  name: {name: Name, repeats: true, primary: name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  statement: {name: Statement, repeats: true, primary: statement}
fields:
  - {key: name, group: name, path: "->P1->E33_E41[name]->P190->rdf:literal"}
  - {key: name_type, group: name, path: "->P1->E33_E41[name]->P2->E55", default: "aat:300404670"}
  - {key: identifier, group: identifier, path: "->P1->E42[identifier]->P190->rdf:literal"}
  - {key: identifier_type, group: identifier, path: "->P1->E42[identifier]->P2->E55"}
  - {key: statement, group: statement, path: "->P67i->E33[statement]->P190->rdf:literal"}
  - {key: statement_type, group: statement, path: "->P67i->E33[statement]->P2->E55"}
  - {key: birth_timespan, collection: timespan, path: "->P98i->E67[birth]->P4->E52[when]"}
  - {key: birth_location, path: "->P98i->E67[birth]->P7->E53"}
  - {key: member_of, path: "->P107i->E74"}
  - {key: external_uri, type: uri, path: "->la:equivalent->E21"}
