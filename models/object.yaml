format: 1
name: object
extends: parts/entity.yaml
title: Object
description: Artworks, artefacts and other physical things that people made.
root: E22
segment: object

nodes:
  production: production
  production-part: production-part
  production-timespan: production-timespan
  production-statement: production-statement
  dimension: dimension
  acquisition: acquisition
  acquisition-timespan: acquisition-timespan
  find: find
  find-timespan: find-timespan
  attribution: attribution
  image: image
  image-file: image-file
  image-statement: image-statement

groups:
  production: {name: Production, repeats: false}
  maker: {name: Maker, repeats: true, primary: maker}
  acquisition: {name: Acquisition, repeats: false}
  find: {name: Find, repeats: false}
  attribution: {name: Attribution, repeats: true, primary: attributed_to}
  image: {name: Image, repeats: true, primary: image}

fields:
  - key: external_uri
    name: External URI
    description: The same object in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    linkedArt: ->la:equivalent->E22
    type: uri

  - key: maker
    name: Maker
    description: Who made it, or had a part in that. Each maker has a part of the production.
    category: Production
    group: maker
    path: ->P108i->E12[production]->P9->E12[production-part]->P14->E39
    refersTo: [person, group]

  - key: maker_role
    name: Maker Role
    description: What that maker did, such as printer.
    category: Production
    group: maker
    path: ->P108i->E12[production]->P9->E12[production-part]->P2->E55

  - key: production_timespan
    name: Production Timespan
    description: When it was made.
    category: Production
    group: production
    path: ->P108i->E12[production]->P4->E52[production-timespan]
    collection: timespan

  - key: production_location
    name: Production Location
    description: Where it was made.
    category: Production
    group: production
    path: ->P108i->E12[production]->P7->E53
    refersTo: place

  - key: production_technique
    name: Production Technique
    description: How it was made.
    category: Production
    group: production
    path: ->P108i->E12[production]->P32->E55

  - key: production_period
    name: Production Period
    description: The named period in which it was made.
    category: Production
    group: production
    path: ->P108i->E12[production]->P10->E4
    refersTo: period

  - key: production_statement
    name: Statement about Production
    description: A text about its making.
    category: Production
    group: production
    path: ->P108i->E12[production]->P67i->E33[production-statement]
    collection: statement

  - key: influenced_by
    name: Influenced by
    description: Whose work it is after, or in whose manner; that is no maker.
    category: Production
    group: production
    path: ->P108i->E12[production]->P15->E39
    refersTo: [person, group]

  - key: attributed_to
    name: Attributed to
    description: Who may have made it, in somebody's opinion.
    category: Production
    group: attribution
    path: ->P140i->E13[attribution]->P141->E39
    refersTo: [person, group]

  - key: attribution_type
    name: Attribution Type
    description: How sure or current that opinion is, such as "formerly attributed to".
    category: Production
    group: attribution
    path: ->P140i->E13[attribution]->P2->E55
    default: attributed to

  - key: material
    name: Material
    description: What it is made of.
    category: Physical
    path: ->P45->E57

  - key: dimension
    name: Dimension
    description: A measurement, with its unit and type.
    category: Physical
    path: ->P43->E54[dimension]
    collection: dimension

  - key: part_of
    name: Part of Object
    description: The larger object that it is a part of, such as a sketchbook.
    category: Physical
    path: ->P46i->E22
    refersTo: object
    single: true

  - key: carries
    name: Text Carried
    description: A text that is written or printed on it.
    category: Physical
    path: ->P128->E33
    refersTo: [textual-work, bibliographic-item]

  - key: subject
    name: Subject
    description: A motif or theme that it depicts. In the API it is a concept that is assigned to the object.
    category: Classification
    path: ->P62->E55
    linkedArt: ->P140i->E13[subject]->P141->E55

  - key: owner
    name: Owner
    description: Who owns it now.
    category: Ownership
    path: ->P52->E39
    refersTo: [group, person]

  - key: keeper
    name: Keeper
    description: Who has it in their care now.
    category: Ownership
    path: ->P50->E39
    refersTo: [group, person]

  - key: location
    name: Location
    description: Where it is now.
    category: Ownership
    path: ->P55->E53
    refersTo: place
    single: true

  - key: acquisition_timespan
    name: Acquisition Timespan
    description: When its owner acquired it.
    category: Ownership
    group: acquisition
    path: ->P24i->E8[acquisition]->P4->E52[acquisition-timespan]
    collection: timespan

  - key: acquisition_type
    name: Acquisition Type
    description: How it was acquired, such as by gift.
    category: Ownership
    group: acquisition
    path: ->P24i->E8[acquisition]->P2->E55

  - key: acquired_from
    name: Acquired from
    description: Who owned it before.
    category: Ownership
    group: acquisition
    path: ->P24i->E8[acquisition]->P23->E39
    refersTo: [person, group]

  - key: find_timespan
    name: Find Timespan
    description: When it was found.
    category: Ownership
    group: find
    path: ->O19i->S19[find]->P4->E52[find-timespan]
    collection: timespan

  - key: find_location
    name: Find Location
    description: Where it was found.
    category: Ownership
    group: find
    path: ->O19i->S19[find]->P7->E53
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

  - key: digital_resource
    name: Digital Resource
    description: An image or other digital resource about it that has a record of its own. In the API it is assigned to the object.
    category: Images
    path: ->P67i->D1
    linkedArt: ->P140i->E13[digital-resource]->P141->D1
    refersTo: digital-resource
