format: 1
name: textual-work
extends: parts/entity.yaml
title: Textual Work
description: Books, articles, letters and other texts, apart from any one copy.
root: E33
segment: textual-work

nodes:
  creation: creation
  creation-timespan: creation-timespan

groups:
  creation: {name: Creation, repeats: false}

fields:
  - key: external_uri
    name: External URI
    description: The same text in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    linkedArt: ->la:equivalent->E33
    type: uri

  - key: author
    name: Author
    description: Who wrote it.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P14->E39
    refersTo: [person, group]

  - key: creation_timespan
    name: Creation Timespan
    description: When it was written.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P4->E52[creation-timespan]
    collection: timespan

  - key: creation_location
    name: Creation Location
    description: Where it was written.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P7->E53
    refersTo: place

  - key: language
    name: Language
    description: A language that it is written in.
    category: Content
    path: ->P72->E56

  - key: content
    name: Content
    description: The text itself, if it is short.
    category: Content
    path: ->P190->rdf:literal

  - key: about
    name: About
    description: A person, place or other entity that it is about.
    category: Content
    path: ->P129->E1
    refersTo: [person, group, place, object, event, period, textual-work, set]

  - key: subject
    name: Subject
    description: A topic that it is about.
    category: Content
    path: ->P129->E55

  - key: part_of
    name: Part of Text
    description: The larger text that it is a part of, such as a journal.
    category: Relations
    path: ->P106i->E33
    refersTo: [textual-work, bibliographic-item]

  - key: member_of
    name: Member of Set
    description: A collection or other set that it belongs to.
    category: Relations
    path: ->la:member_of->la:Set
    refersTo: set
