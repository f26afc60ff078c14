format: 1
title: Name
description: What something is called.
root: E33_E41
repeats: true
primary: content

nodes:
  "500_1": part

fields:
  - id: LAF.6
    key: content
    name: Name Content
    description: The name, written out.
    path: ->P190->rdf:literal
    type: string

  - id: LAF.5
    key: type
    name: Name Type
    description: What kind of name it is.
    path: ->P2->E55[5_1]
    type: concept

  - id: LAF.7
    key: language
    name: Name Language
    description: The language that the name is in.
    path: ->P72->E56[7_1]
    type: concept

  - id: LAF.4
    key: label
    name: Name Label
    description: A display label for the name.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.44
    key: source
    name: Name Source
    description: A text in which the name occurs.
    path: ->P67i->E33[44_1]
    type: reference
    refersTo: textual-work

  - id: LAF.500
    key: part
    name: Name Part
    description: A piece of the name, such as a forename.
    path: ->P106->E33_E41[500_1]
    type: collection
    collection: name
