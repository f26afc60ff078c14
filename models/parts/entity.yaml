# What all of crmpath's own models have, under the keys that the Group model uses.
format: 1
name: entity
root: E1
credit:
  publisher: crmpath

nodes:
  name: name
  identifier: identifier
  statement: statement
  page: page
  page-file: page-file

groups:
  name: {name: Name, repeats: true, primary: name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  statement: {name: Statement, repeats: true, primary: statement}
  web_page: {name: Web Page, repeats: true, primary: web_page}

fields:
  - key: name
    name: Name
    description: What it is called; for a work, its title.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[name]->P190->rdf:literal

  - key: name_type
    name: Name Type
    description: What kind of name it is; a preferred term unless stated.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[name]->P2->E55
    default: aat:300404670

  - key: name_language
    name: Name Language
    description: The language of the name.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[name]->P72->E56

  - key: identifier
    name: Identifier
    description: A number or code for it, such as an accession number.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[identifier]->P190->rdf:literal

  - key: identifier_type
    name: Identifier Type
    description: What kind of identifier it is; an identification number unless stated.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[identifier]->P2->E55
    default: aat:300404626

  - key: type
    name: Type
    description: What kind of thing it is.
    category: Classification
    path: ->P2->E55

  - key: statement
    name: Statement
    description: A text about it, such as a description or a credit line.
    category: Documentation
    group: statement
    path: ->P67i->E33[statement]->P190->rdf:literal

  - key: statement_type
    name: Statement Type
    description: What kind of text it is.
    category: Documentation
    group: statement
    path: ->P67i->E33[statement]->P2->E55

  - key: statement_language
    name: Statement Language
    description: The language of the text.
    category: Documentation
    group: statement
    path: ->P67i->E33[statement]->P72->E56

  - key: web_page
    name: Web Page
    description: The address of a page about it.
    category: Documentation
    group: web_page
    path: ->P129i->E33[page]->la:digitally_carried_by->D1[page-file]->la:access_point->D1
    type: uri

  - key: external_uri
    name: External URI
    description: The same thing in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    type: uri
