format: 1
title: Creation
description: The making of an immaterial thing.
root: E65
repeats: false
primary: creator

nodes:
  "90_1": timespan
  "88_1": name
  "94_1": identifier
  "95_1": statement

fields:
  - id: LAF.86
    key: creator
    name: Creator
    description: Who made it.
    path: ->P14->E39[86_1]
    type: reference
    refersTo: [person, group]

  - id: LAF.71
    key: location
    name: Creation Location
    description: Where it was made.
    path: ->P7->E53[71_2]
    type: reference
    refersTo: place

  - id: LAF.90
    key: timespan
    name: Creation Timespan
    description: When it was made.
    path: ->P4->E52[90_1]
    type: collection
    collection: timespan

  - id: LAF.91
    key: type
    name: Creation Type
    description: What kind of making it was.
    path: ->P2->E55[91_1]
    type: concept

  - id: LAF.93
    key: technique
    name: Creation Technique
    description: How it was made.
    path: ->P32->E55[93_1]
    type: concept

  - id: LAF.87
    key: influence
    name: Creation Influence
    description: Anything that shaped the making.
    path: ->P15->E1[87_1]
    type: reference
    refersTo: entity

  - id: LAF.89
    key: object_used
    name: Creation Object Used
    description: A tool or other object that was used.
    path: ->P16->E22[89_1]
    type: reference
    refersTo: object

  - id: LAF.96
    key: caused_by
    name: Creation Caused By
    description: The event that prompted the making.
    path: ->O13i->E5[96_1]
    type: reference
    refersTo: provenance-activity

  - id: LAF.85
    key: source
    name: Creation Source
    description: A text that tells of the making.
    path: ->P67i->E33[85_1]
    type: reference
    refersTo: textual-work

  - id: LAF.92
    key: label
    name: Creation Label
    description: A display label for the making.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.88
    key: name
    name: Creation Name
    description: What the making is called.
    path: ->P1->E33_E41[88_1]
    type: collection
    collection: name

  - id: LAF.94
    key: identifier
    name: Creation Identifier
    description: A code for the making.
    path: ->P1->E42[94_1]
    type: collection
    collection: identifier

  - id: LAF.95
    key: statement
    name: Creation Statement
    description: A note on the making.
    path: ->P67i->E33[95_1]
    type: collection
    collection: statement
