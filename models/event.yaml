format: 1
name: event
extends: parts/entity.yaml
title: Event
description: Exhibitions, battles, floods and other things that happened.
root: E5
segment: event

nodes:
  timespan: timespan
  image: image
  image-file: image-file
  image-statement: image-statement

groups:
  image: {name: Image, repeats: true, primary: image}

fields:
  - key: timespan
    name: Timespan
    description: When it happened.
    category: Extent
    path: ->P4->E52[timespan]
    collection: timespan

  - key: location
    name: Location
    description: Where it happened.
    category: Extent
    path: ->P7->E53
    refersTo: place

  - key: period
    name: Period
    description: The named period in which it happened.
    category: Extent
    path: ->P10->E4
    refersTo: period

  - key: participant
    name: Participant
    description: Who took part.
    category: Relations
    path: ->P11->E39
    refersTo: [person, group]

  - key: part_of
    name: Part of Event
    description: The larger event that it is a part of.
    category: Relations
    path: ->P9i->E5
    refersTo: event
    single: true

  - key: member_of
    name: Member of Set
    description: A collection or other set that it belongs to.
    category: Relations
    path: ->la:member_of->la:Set
    refersTo: set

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
