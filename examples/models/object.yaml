# As much of an object as museumplus.yaml needs.
format: 1
name: object
root: E22
nodes: {name: name, identifier: identifier, statement: statement, production: production, when: production-timespan}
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
  - {key: type, path: "->P2->E55"}
  - {key: production_timespan, collection: timespan, path: "->P108i->E12[production]->P4->E52[when]"}
