format: 1
title: Dimension
description: A measurement.
root: E54
repeats: true
primary: value

nodes:
  "100_1": name

fields:
  - id: LAF.101
    key: value
    name: Dimension Value
    description: The amount measured.
    path: ->P90->rdf:literal
    type: integer

  - id: LAF.104
    key: type
    name: Dimension Type
    description: What was measured, such as width or running time.
    path: ->P2->E55[104_1]
    type: concept

  - id: LAF.99
    key: unit
    name: Dimension Unit
    description: The unit of the amount.
    path: ->P91->E58[99_1]
    type: concept
    single: true

  - id: LAF.105
    key: lower_limit
    name: Dimension Lowest Possible Value
    description: The least that the amount can be.
    path: ->P90a->rdf:literal
    type: integer

  - id: LAF.98
    key: upper_limit
    name: Dimension Highest Possible Value
    description: The most that the amount can be.
    path: ->P90b->rdf:literal
    type: integer

  - id: LAF.103
    key: source
    name: Source Reference Work for Dimension
    description: A text that gives the measurement.
    path: ->P67i->E33[103_1]
    type: reference
    refersTo: textual-work

  - id: LAF.100
    key: name
    name: Dimension Name
    description: The measurement in words.
    path: ->P1->E33_E41[100_1]
    type: collection
    collection: name

  - id: LAF.102
    key: label
    name: Dimension Label
    description: A display label for the measurement.
    path: ->rdfs:label->rdf:literal
    type: string
