format: 1
title: Identifier
description: A code that picks something out.
root: E42
repeats: true
primary: content

nodes:
  "434_1": attribution

fields:
  - id: LAF.10
    key: content
    name: Identifier Content
    description: The code, written out.
    path: ->P190->rdf:literal
    type: string

  - id: LAF.9
    key: type
    name: Identifier Type
    description: The scheme that the code belongs to.
    path: ->P2->E55[9_1]
    type: concept

  - id: LAF.8
    key: label
    name: Identifier Label
    description: A display label for the code.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.45
    key: source
    name: Identifier Source
    description: A text in which the code occurs.
    path: ->P67i->E33[45_1]
    type: reference
    refersTo: textual-work

  - id: LAF.434
    key: attribution
    name: Identifier Attribution
    description: Who gave the code, and when.
    path: ->P141i->E13[434_1]
    type: collection
    collection: data-assignment
