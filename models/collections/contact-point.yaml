format: 1
title: Contact Point
description: A way to reach somebody, such as a street or e-mail address.
root: E42
repeats: true
primary: content

fields:
  - id: LAF.170
    key: content
    name: Contact Point Content
    description: The address or number, written out.
    path: ->P190->rdf:literal
    type: string

  - id: LAF.169
    key: type
    name: Contact Point Type
    description: What kind of address it is.
    path: ->P2->E55[169_1]
    type: concept

  - id: LAF.171
    key: source
    name: Contact Point Source
    description: A text that gives the address.
    path: ->P67i->E33[171_1]
    type: reference
    refersTo: textual-work
