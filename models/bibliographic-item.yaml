format: 1
name: bibliographic-item
extends: textual-work
title: Bibliographic Item
description: Published texts, as they are cited.
root: E33
segment: bibliographic-item

nodes:
  publication: publication
  publication-timespan: publication-timespan
  dimension: dimension

groups:
  publication: {name: Publication, repeats: false}

fields:
  - key: part_of
    name: Part of Text
    description: The larger publication that it is a part of, such as a journal.
    category: Relations
    path: ->P106i->E33
    refersTo: [bibliographic-item, textual-work]

  - key: publisher
    name: Publisher
    description: Who published it.
    category: Publication
    group: publication
    path: ->P16i->E7[publication]->P14->E39
    refersTo: [group, person]

  - key: publication_timespan
    name: Publication Timespan
    description: When it was published.
    category: Publication
    group: publication
    path: ->P16i->E7[publication]->P4->E52[publication-timespan]
    collection: timespan

  - key: publication_location
    name: Publication Location
    description: Where it was published.
    category: Publication
    group: publication
    path: ->P16i->E7[publication]->P7->E53
    refersTo: place

  - key: publication_type
    name: Publication Type
    description: What marks the activity as a publishing.
    category: Publication
    group: publication
    path: ->P16i->E7[publication]->P2->E55
    fixed: aat:300054686

  - key: dimension
    name: Extent
    description: Its size, such as a number of pages.
    category: Content
    path: ->P43->E54[dimension]
    collection: dimension
