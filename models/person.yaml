format: 1
name: person
extends: parts/entity.yaml
title: Person
description: Artists, authors, owners and other people.
root: E21
segment: person

nodes:
  birth: birth
  birth-timespan: birth-timespan
  death: death
  death-timespan: death-timespan
  pursuit: pursuit
  pursuit-timespan: pursuit-timespan
  contact-point: contact-point
  image: image
  image-file: image-file
  image-statement: image-statement

groups:
  birth: {name: Birth, repeats: false}
  death: {name: Death, repeats: false}
  pursuit: {name: Pursuit, repeats: true, primary: pursuit}
  image: {name: Image, repeats: true, primary: image}

fields:
  - key: external_uri
    name: External URI
    description: The same person in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1
    linkedArt: ->la:equivalent->E21
    type: uri

  - key: birth_timespan
    name: Birth Timespan
    description: When the person was born.
    category: Life
    group: birth
    path: ->P98i->E67[birth]->P4->E52[birth-timespan]
    collection: timespan

  - key: birth_location
    name: Birth Location
    description: Where the person was born.
    category: Life
    group: birth
    path: ->P98i->E67[birth]->P7->E53
    refersTo: place

  - key: death_timespan
    name: Death Timespan
    description: When the person died.
    category: Life
    group: death
    path: ->P100i->E69[death]->P4->E52[death-timespan]
    collection: timespan

  - key: death_location
    name: Death Location
    description: Where the person died.
    category: Life
    group: death
    path: ->P100i->E69[death]->P7->E53
    refersTo: place

  - key: nationality
    name: Nationality
    description: A nation or culture to which the person is ascribed.
    category: Classification
    path: ->P2->E55[nationality]
    along: ->P2->E55[nationality]->P2->E55["aat:300379842"]

  - key: gender
    name: Gender
    description: The gender that the source records.
    category: Classification
    path: ->P2->E55[gender]
    along: ->P2->E55[gender]->P2->E55["aat:300055147"]

  - key: occupation
    name: Occupation
    description: What the person is by trade, such as a painter.
    category: Classification
    path: ->P2->E55[occupation]
    along: ->P2->E55[occupation]->P2->E55["aat:300263369"]

  - key: pursuit
    name: Field of Pursuit
    description: Something that the person was active in.
    category: Life
    group: pursuit
    path: ->P14i->E7[pursuit]->P2->E55

  - key: pursuit_timespan
    name: Pursuit Timespan
    description: When the person was active.
    category: Life
    group: pursuit
    path: ->P14i->E7[pursuit]->P4->E52[pursuit-timespan]
    collection: timespan

  - key: pursuit_location
    name: Pursuit Location
    description: Where the person was active.
    category: Life
    group: pursuit
    path: ->P14i->E7[pursuit]->P7->E53
    refersTo: place

  - key: member_of
    name: Member of Group
    description: A group that the person belongs or belonged to.
    category: Relations
    path: ->P107i->E74
    refersTo: group

  - key: residence
    name: Residence
    description: A place where the person lives or lived.
    category: Life
    path: ->P74->E53
    refersTo: place

  - key: contact_point
    name: Contact Point
    description: An address at which the person is reached.
    category: Relations
    path: ->P76->E42[contact-point]
    collection: contact-point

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
