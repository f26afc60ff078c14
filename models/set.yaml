format: 1
name: set
extends: parts/entity.yaml
title: Set
description: Collections, series and other gatherings of things.
root: la:Set
segment: set

nodes:
  creation: creation
  creation-timespan: creation-timespan
  dimension: dimension
  image: image
  image-file: image-file
  image-statement: image-statement

groups:
  creation: {name: Creation, repeats: false}
  image: {name: Image, repeats: true, primary: image}

fields:
  - key: external_uri
    name: External URI
    description: The same set in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    linkedArt: ->la:equivalent->la:Set
    type: uri

  - key: member_of
    name: Member of Set
    description: A collection or other set that it belongs to.
    category: Relations
    path: ->la:member_of->la:Set
    refersTo: set

  - key: creator
    name: Creator
    description: Who gathered it.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P14->E39
    refersTo: [person, group]

  - key: creation_timespan
    name: Creation Timespan
    description: When it was gathered.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P4->E52[creation-timespan]
    collection: timespan

  - key: creation_location
    name: Creation Location
    description: Where it was gathered.
    category: Creation
    group: creation
    path: ->P94i->E65[creation]->P7->E53
    refersTo: place

  - key: about
    name: About
    description: A person, place or other entity that it is about.
    category: Content
    path: ->P129->E1
    refersTo: [person, group, place, object, event, period, textual-work, set]

  - key: dimension
    name: Extent
    description: Its size, such as a number of items.
    category: Content
    path: ->P43->E54[dimension]
    collection: dimension

  - key: image
    name: Image
    description: The address of a digital image that shows it.
    category: Images
    group: image
    path: ->P138i->E36[image]->la:digitally_shown_by->D1[image-file]->la:access_point->D1
    type: uri

  - key: image_format
    name: Image Format
    description: The media type of the image, such as image/jpeg.
    category: Images
    group: image
    path: ->P138i->E36[image]->la:digitally_shown_by->D1[image-file]->dc:format->rdf:literal
    single: true

  - key: image_type
    name: Image Type
    description: What kind of image it is, such as a thumbnail.
    category: Images
    group: image
    path: ->P138i->E36[image]->la:digitally_shown_by->D1[image-file]->P2->E55

  - key: image_statement
    name: Statement about Image
    description: A text about the image, such as its rights.
    category: Images
    group: image
    path: ->P138i->E36[image]->P67i->E33[image-statement]
    collection: statement
