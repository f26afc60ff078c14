format: 1
title: Timespan
description: When something happened. A plain value is a date expression, such as 1919/1933.
root: E52
repeats: false

nodes:
  "22_2": duration
  "49_1": name
  "47_1": statement

fields:
  - id: LAF.25
    key: begin_of_the_begin
    name: Begin of the Begin
    description: The earliest moment at which it can have begun.
    path: ->P82a->xsd:dateTime
    type: date

  - id: LAF.23
    key: end_of_the_begin
    name: End of the Begin
    description: The moment by which it had surely begun.
    path: ->P81a->xsd:dateTime
    type: date

  - id: LAF.24
    key: begin_of_the_end
    name: Begin of the End
    description: The moment until which it surely went on.
    path: ->P81b->xsd:dateTime
    type: date

  - id: LAF.26
    key: end_of_the_end
    name: End of the End
    description: The latest moment at which it can have ended.
    path: ->P82b->xsd:dateTime
    type: date

  - id: LAF.46
    key: label
    name: Timespan Label
    description: The dates as they should be shown.
    path: ->rdfs:label->rdf:literal
    type: string

  - id: LAF.48
    key: type
    name: Timespan Type
    description: What kind of dating this is.
    path: ->P2->E55[48_1]
    type: concept

  - id: LAF.22
    key: duration
    name: Timespan Duration
    description: How long it lasted.
    path: ->P191->E54[22_2]
    type: collection
    collection: dimension
    single: true

  - id: LAF.49
    key: name
    name: Timespan Name
    description: What this stretch of time is called.
    path: ->P1->E33_E41[49_1]
    type: collection
    collection: name

  - id: LAF.47
    key: statement
    name: Timespan Statement
    description: A note on the dating.
    path: ->P67i->E33[47_1]
    type: collection
    collection: statement
