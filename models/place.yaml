format: 1
name: place
extends: parts/entity.yaml
title: Place
description: Countries, towns, buildings and other extents in space.
root: E53
segment: place

nodes:
  image: image
  image-file: image-file
  image-statement: image-statement

groups:
  image: {name: Image, repeats: true, primary: image}

fields:
  - key: external_uri
    name: External URI
    description: The same place in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    linkedArt: ->la:equivalent->E53
    type: uri

  - key: geometry
    name: Geometry
    description: Its point or outline, in WGS 84.
    category: Extent
    path: ->P168->geo:wkt
    type: geometry
    single: true

  - key: part_of
    name: Part of Place
    description: A larger place that it lies within.
    category: Extent
    path: ->P89->E53
    refersTo: place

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
