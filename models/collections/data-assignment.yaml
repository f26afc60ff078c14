format: 1
title: Data Assignment
description: The act by which somebody asserted a piece of data.
root: E13
repeats: true
primary: assigner

nodes:
  "433_1": timespan
  "432_1": name
  "552_1": statement

fields:
  - id: LAF.429
    key: assigner
    name: Data Assigner
    description: Who made the assertion.
    path: ->P14->E39[429_2]
    type: reference
    refersTo: [person, group]

  - id: LAF.430
    key: type
    name: Data Assignment Type
    description: What kind of assertion it was.
    path: ->P2->E55[430_1]
    type: concept

  - id: LAF.433
    key: timespan
    name: Data Assignment Timespan
    description: When it was made.
    path: ->P4->E52[433_1]
    type: collection
    collection: timespan

  - id: LAF.553
    key: object_used
    name: Data Assignment Object Used
    description: Something that was used in making it.
    path: ->P16->E70[553_1]
    type: reference
    refersTo: thing

  - id: LAF.568
    key: context
    name: Data Assignment Context
    description: The undertaking that it served.
    path: ->P20->E7[568_1]
    type: reference
    refersTo: activity

  - id: LAF.431
    key: label
    name: Data Assignment Label
    description: A display label for the act.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.432
    key: name
    name: Data Assignment Name
    description: What the act is called.
    path: ->P1->E41[432_1]
    type: collection
    collection: name

  - id: LAF.552
    key: statement
    name: Data Assignment Statement
    description: A note on the act.
    path: ->P67i->E33[552_1]
    type: collection
    collection: statement
