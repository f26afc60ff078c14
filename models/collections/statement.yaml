format: 1
title: Statement
description: Free text about something.
root: E33
repeats: true
primary: content

nodes:
  "50_1": name

fields:
  - id: LAF.15
    key: content
    name: Statement Content
    description: The text.
    path: ->P190->rdf:literal
    type: string

  - id: LAF.14
    key: type
    name: Statement Type
    description: What kind of text it is.
    path: ->P2->E55[14_1]
    type: concept

  - id: LAF.16
    key: language
    name: Statement Language
    description: The language that the text is in.
    path: ->P72->E56[16_1]
    type: concept

  - id: LAF.13
    key: label
    name: Statement Label
    description: A display label for the text.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.55
    key: source
    name: Statement Source
    description: A work from which the text was taken.
    path: ->P67i->E33[55_1]
    type: reference
    refersTo: textual-work

  - id: LAF.50
    key: name
    name: Statement Name
    description: A heading for the text.
    path: ->P1->E33_E41[50_1]
    type: collection
    collection: name
