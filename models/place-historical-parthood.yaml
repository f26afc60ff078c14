format: 1
name: place-historical-parthood
id: COL.6
title: Historical Parthood
version: "1"
description: Which places a place once contained or lay within, when, and under what name.
credit:
  authors: [George Bruseker, Nicola Carboni, Matthew Fielding]
  publisher: Swiss Art Research Infrastructure (SARI)
  source: http://takin.solutions/space/srdm_1.0/composite/COL.6
root: E53
segment: place

nodes:
  "37_1": has-part
  "37_3": has-part-period
  "40_1": has-part-timespan
  "38_1": has-part-name
  "42_1": part-of
  "42_2": part-of-presence
  "42_3": part-of-period
  "42_4": part-of-place
  "45_1": part-of-timespan
  "21": part-of-name-use
  "22": part-of-name
  "23": part-of-type-assignment
  "47_1": part-of-extent

groups:
  has_part: {name: Historical Part, repeats: true, primary: has_part}
  part_of: {name: Historical Parent, repeats: true, primary: part_of}

fields:
  - id: fie_37
    key: has_part
    name: Historically Has Part
    description: A place that once lay within this one.
    category: Historical Parts
    group: has_part
    path: ->P161i->E4[37_1]->P10i->E4[37_3]->P161->E53[37_2]
    type: reference
    refersTo: place
    erratum:
      published: ->P161i->E4[37_1]->crm:P10_falls_within->E4->P161->E53[37_2]
      reason: >-
        P10 says "is part of", the opposite of the field, so it is P10i.
        The bare code E4 is resolved, and labelled so that it
        has a name.

  - id: fie_40
    key: has_part_earliest
    name: Historically Has Part - Earliest Date Time
    description: From when it lay within this place.
    category: Historical Parts
    group: has_part
    path: ->P161i->E4[37_1]->P160->E52[40_1]->P82a->xsd:dateTime
    type: date

  - id: fie_41
    key: has_part_latest
    name: Historically Has Part - Latest Date Time
    description: Until when it lay within this place.
    category: Historical Parts
    group: has_part
    path: ->P161i->E4[37_1]->P160->E52[40_1]->P82b->xsd:dateTime
    type: date

  - id: fie_39
    key: has_part_type
    name: Type at Time of Historically Having Part
    description: What kind of place this one was at that time.
    category: Historical Parts
    group: has_part
    path: ->P161i->E4[37_1]->P2->E55[39_1]
    type: concept

  - id: fie_38
    key: has_part_name
    name: Name at time of Historically Having Part
    description: What this place was called at that time.
    category: Historical Parts
    group: has_part
    path: ->P161i->E4[37_1]->P1->E33_E41[38_1]
    type: string
    erratum:
      published: String
      reason: The path ends at E33_E41, so the text goes to P190.

  - key: part_of
    name: Part Of
    description: A place within which this one once lay.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P10->E4[42_3]->P161->E53[42_4]
    type: reference
    refersTo: place
    erratum:
      published: Not published
      reason: Added by crmpath. The published fie_42 is described as this place, but holds only its geometry.

  - id: fie_42
    key: part_of_geometry
    name: Historically Is Part of Place
    description: The outline or position of that larger place.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P10->E4[42_3]->P161->E53[42_4]->P168->geo:wktLiteral
    type: geometry
    erratum:
      published: Described as a place, but typed and routed as that place's geometry
      reason: Kept as the geometry. The place itself goes in part_of.

  - id: fie_45
    key: part_of_earliest
    name: Historically Is Part of Place - Earliest Date Time
    description: From when this place lay within it.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P160->E52[45_1]->P82a->xsd:dateTime
    along: ->P161i->E4[42_1]->P166i->E93[42_2]->P164->E52[45_1]
    type: date

  - id: fie_46
    key: part_of_latest
    name: Historically Is Part of Place - Latest Date Time
    description: Until when this place lay within it.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P160->E52[45_1]->P82b->xsd:dateTime
    along: ->P161i->E4[42_1]->P166i->E93[42_2]->P164->E52[45_1]
    type: date

  - id: fie_44
    key: part_of_type
    name: Type at Time of Historically Being Part of Place
    description: What kind of place this one was at that time.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P10i->E17[23]->P42->E55[24]
    along: ->P161i->E4[42_1]->P166i->E93[42_2]->P10i->E17[23]->P41->E4[42_1]
    type: concept
    erratum:
      published: >-
        ->P161i->E4[19]->P166i->E93[20]->P10i->E17[23] on to P42->E55[24] and to P41->E4[19];
        ->P161i->E4[19]->P166i->E93[20]->P164->E52[25] on to P82a and to P82b
      reason: >-
        The labels 19 and 20 repeat 42_1 and 42_2, and 25 repeats 45_1; as in the publisher's Turtle they are the
        same nodes. The two paths that end in a date cannot carry this value, so fie_45 and fie_46 supply the
        dates and write P164 beside P160. The bare code P41 is resolved.

  - id: fie_43
    key: part_of_name
    name: Name at Time of Historically Being Part of Place
    description: What this place was called at that time.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P10i->F52[21]->R64->E33_E41[22]->P190->rdf:literal
    along: ->P161i->E4[42_1]->P166i->E93[42_2]->P10i->F52[21]->P140->E4[42_1]
    type: string
    erratum:
      published: >-
        ->P161i->E4[19]->P166i->E93[20]->P10i->F52[21] on to R64->E33_E41[22]->P190 and to P140->E4[19];
        ->P161i->E4[19]->P166i->E93[20]->P164->E52[25] on to P82a and to P82b
      reason: >-
        The labels 19 and 20 repeat 42_1 and 42_2, and 25 repeats 45_1; as in the publisher's Turtle they are the
        same nodes. The two paths that end in a date cannot carry this value, so fie_45 and fie_46 supply the
        dates and write P164 beside P160.

  - id: fie_47
    key: part_of_coordinates
    name: Historical Coordinates
    description: The outline or position of this place at that time.
    category: Historical Parents
    group: part_of
    path: ->P161i->E4[42_1]->P166i->E93[42_2]->P161->E53[47_1]->P168->geo:wktLiteral
    type: geometry
