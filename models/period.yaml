format: 1
name: period
title: Period
version: "1.0"
description: A named stretch of history, such as an epoch or a style period, by which other things are dated.
credit:
  authors: [Denitsa Nenova, George Bruseker]
  publisher: Philadelphia Museum of Art
root: E4
segment: period

nodes:
  "4_1": name
  "8_1": identifier
  "177_1": timespan
  "A83_1": reference

groups:
  name: {name: Name, repeats: true, primary: name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  digital_object: {name: Digital Object, repeats: true, primary: digital_object}

fields:
  - id: LAF.6
    key: name
    name: Period Name
    description: What the period is called.
    category: Names and Classifications
    group: name
    path: ->P1->E33_E41[4_1]->P190->rdf:literal
    type: string
    erratum:
      published: ->p1->E33_E41[4_1]->p190->rdf:literal
      reason: The codes are in lower case.

  - id: LAF.11
    key: type
    name: Period Type
    description: What kind of period it is.
    category: Names and Classifications
    path: ->P2->E55[11_1]
    type: concept
    erratum:
      published: ->p2->E55[11_1]
      reason: The codes are in lower case.

  - id: LAF.10
    key: identifier
    name: Period ID
    description: A code for the period.
    category: Names and Classifications
    group: identifier
    path: ->P1->E42[8_1]->P190->rdf:literal
    type: string
    erratum:
      published: ->p1->E42[8_1]->p190->rdf:literal
      reason: The codes are in lower case.

  - id: LAF.9
    key: identifier_type
    name: ID Type
    description: The scheme of the code.
    category: Names and Classifications
    group: identifier
    path: ->P1->E42[8_1]->P2->E55[9_1]
    type: concept
    erratum:
      published: ->p1->E42[8_1]->p2->E55[9_1]
      reason: The codes are in lower case.

  - id: LAF.177
    key: timespan
    name: Period Timespan
    description: When the period ran.
    category: Existence
    path: ->P4->E52[177_1]
    type: collection
    collection: timespan

  - id: PMAF.83
    key: digital_object
    name: Digital Object
    description: A digital resource that documents the period.
    category: Documentation
    group: digital_object
    path: ->P02i->PC67[A83_1]->P01->D1[A83_2]
    type: reference
    refersTo: digital-resource
    erratum:
      published: crm:D1_Digital_Object, in the sample
      reason: No such term exists. The class is crmdig:D1_Digital_Object.

  - id: PMAF.84
    key: digital_object_type
    name: Digital Object Type
    description: How the resource refers to the period.
    category: Documentation
    group: digital_object
    path: ->P02i->PC67[A83_1]->P67.1->E55[A84_1]
    type: concept
