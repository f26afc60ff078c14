format: 1
title: Specific Citation
description: A passage that mentions something. No definition is published; the fields are those that GRPM.3 shows.
root: E33
repeats: true
primary: content

fields:
  - id: SRDF.782
    key: content
    name: Specific Citation Content
    description: The citation, written out.
    path: ->P190->rdf:literal
    type: string

  - id: SRDF.659
    key: type
    name: Specific Citation Type
    description: Always aat:300445022, which Getty uses for page numbers.
    path: ->P2->E55[SRDF.659_1]
    type: concept
    fixed: aat:300445022

  - id: SRDF.368
    key: source
    name: Specific Citation Part of Bibliographic Item
    description: The work that holds the passage.
    path: ->P106i->E33[SRDF.368_1]
    type: reference
    refersTo: bibliographic-item
