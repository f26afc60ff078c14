format: 1
name: group
id: GRPM.3
title: Group
version: "2.0"
description: Institutions, firms, families and other bodies of people that act as one.
credit:
  authors: [Matthew Fielding, Denitsa Nenova, George Bruseker]
  publisher: University of Zurich and the Swiss Art Research Infrastructure (SARI)
  source: http://takin.solutions/space/grpzurich/composite/GRPM.3
root: E74
segment: group

nodes:
  "4_1": name
  "SRDF.323_1": name-use
  "SRDF.323_2": name-timespan
  "SRDF.324_1": name-attribution
  "8_1": identifier
  "SRDF.372_1": nationality
  "SRDF.377_1": nationality-timespan
  "139_1": formation
  "146_1": formation-timespan
  "153_1": dissolution
  "160_1": dissolution-timespan
  "SRDF.533_1": membership
  "126_1": pursuit
  "133_1": pursuit-timespan
  "SRDF.421_1": residence
  "168_1": contact-point
  "13_1": statement
  "SRDF.366_1": citation
  "SRDF.364_1": reference

groups:
  name: {name: Name, repeats: true, primary: name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  nationality: {name: Nationality, repeats: true, primary: nationality}
  formation: {name: Group Formation, repeats: false}
  dissolution: {name: Group Dissolution, repeats: false}
  membership: {name: Membership Status, repeats: true, primary: member_of}
  pursuit: {name: Pursuit, repeats: true, primary: pursuit}
  residence: {name: Residential Status, repeats: true, primary: residence}
  contact_point: {name: Contact Point, repeats: true, primary: contact_point}
  statement: {name: Statement, repeats: true, primary: statement}
  citation: {name: Specific Citation, repeats: true, primary: citation}
  reference: {name: Overall Citation, repeats: true, primary: reference}

fields:
  - id: LAF.6
    key: name
    name: Name
    description: What the group is called.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P190->rdf:literal
    type: string

  - id: LAF.5
    key: name_type
    name: Name Type
    description: What kind of name it is; a preferred term unless stated.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P2->E55[5_1]
    type: concept
    default: aat:300404670
    erratum:
      published: Set value aat:300404670
      reason: Read as a default, so that a name can be of another kind.

  - id: LAF.7
    key: name_language
    name: Name Language
    description: The language that the name is in.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P72->E56[7_1]
    type: concept

  - id: SRDF.323
    key: name_timespan
    name: Name Use Timespan
    description: When the group went by this name.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->ZP6i->ZE2[SRDF.323_1]->P4->E52[SRDF.323_2]
    type: collection
    collection: timespan

  - id: SRDF.324
    key: name_attribution
    name: Name Attribution
    description: Who gave the name, and when.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P141i->E13[SRDF.324_1]
    type: collection
    collection: data-assignment

  - id: LAF.10
    key: identifier
    name: Identifier
    description: A code for the group.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->P190->rdf:literal
    type: string

  - id: LAF.9
    key: identifier_type
    name: Identifier Type
    description: The scheme of the code; an identification number unless stated.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->P2->E55[9_1]
    type: concept
    default: aat:300404626
    erratum:
      published: Set value aat:3004046266
      reason: >-
        One digit too long for an AAT id. That aat:300404626, identification numbers, was meant is an inference.
        It is the default.

  - id: SRDF.372
    key: nationality_status
    name: National Affiliation
    description: The group's being counted to a nation.
    category: Classification
    group: nationality
    path: ->ZP11i->ZE4[SRDF.372_1]
    type: collection
    collection: nationality

  - id: SRDF.375
    key: nationality
    name: Ascribed Nationality
    description: The nationality, such as Swiss.
    category: Classification
    group: nationality
    path: ->ZP11i->ZE4[SRDF.372_1]->ZP12->E55[SRDF.375_1]
    linkedArt: ->P2->E55
    type: concept

  - id: SRDF.410
    key: nationality_metatype
    name: Ascribed Nationality Metatype
    description: Marks the concept as a nationality.
    category: Classification
    group: nationality
    path: ->ZP11i->ZE4[SRDF.372_1]->ZP12->E55[SRDF.375_1]->P2->E55[SRDF.410_1]
    type: concept
    fixed: aat:300379842
    erratum:
      published: Set value aat:300379842
      reason: Read as fixed, since the concept is a nationality whatever else it is.

  - id: SRDF.377
    key: nationality_timespan
    name: Nationality Status Timespan
    description: When the nationality held.
    category: Classification
    group: nationality
    path: ->ZP11i->ZE4[SRDF.372_1]->P4->E52[SRDF.377_1]
    type: collection
    collection: timespan
    erratum:
      published: ->ZP11i->ZE4[SRDF.372_1]->P4->crm:E52_Time-span[SRDF.377_1]
      reason: The class is spelt E52_Time-Span.

  - id: LAF.139
    key: formation_location
    name: Group Formation Location
    description: Where the group was founded.
    category: Existence
    group: formation
    path: ->P95i->E66[139_1]->P7->E53[139_2]
    type: reference
    refersTo: place

  - id: LAF.146
    key: formation_timespan
    name: Group Formation Timespan
    description: When the group was founded.
    category: Existence
    group: formation
    path: ->P95i->E66[139_1]->P4->E52[146_1]
    type: collection
    collection: timespan

  - id: LAF.153
    key: dissolution_location
    name: Group Dissolution Location
    description: Where the group was wound up.
    category: Existence
    group: dissolution
    path: ->P99i->E68[153_1]->P7->E53[153_2]
    type: reference
    refersTo: place
    erratum:
      published: ->P99i->E68[153_1]->P7->E53[126_2]
      reason: The label 126_2 is the floruit place of LAF.126, which would make the two places one. This one is a place of its own.

  - id: LAF.160
    key: dissolution_timespan
    name: Group Dissolution Timespan
    description: When the group was wound up.
    category: Existence
    group: dissolution
    path: ->P99i->E68[153_1]->P4->E52[160_1]
    type: collection
    collection: timespan

  - id: SRDF.533
    key: membership
    name: Member of Group
    description: The group's belonging to a larger one, with its kind and dates.
    category: Actor Relations
    group: membership
    path: ->ZP32i->ZE11[SRDF.533_1]
    type: collection
    collection: membership-status

  - id: SRDF.534
    key: member_of
    name: Membership Status Group
    description: The larger group.
    category: Actor Relations
    group: membership
    path: ->ZP32i->ZE11[SRDF.533_1]->ZP33->E74[SRDF.534_1]
    linkedArt: ->P107i->E74
    type: reference
    refersTo: group

  - id: LAF.134
    key: pursuit
    name: Field of Pursuit
    description: A line of work that the group followed.
    category: Events
    group: pursuit
    path: ->P14i->E7[126_1]->P2->E55[134_1]
    type: concept

  - id: LAF.133
    key: pursuit_timespan
    name: Floruit Timespan
    description: When the group was most active in it.
    category: Events
    group: pursuit
    path: ->P14i->E7[126_1]->P4->E52[133_1]
    type: collection
    collection: timespan

  - id: LAF.126
    key: pursuit_location
    name: Floruit Location
    description: Where the group was most active in it.
    category: Events
    group: pursuit
    path: ->P14i->E7[126_1]->P7->E53[126_2]
    type: reference
    refersTo: place

  - id: SRDF.421
    key: residence_status
    name: Address
    description: The group's being seated somewhere, with its dates.
    category: Location
    group: residence
    path: ->ZP26i->ZE9[SRDF.421_1]
    type: collection
    collection: residential-status

  - id: SRDF.422
    key: residence
    name: Residence
    description: Where the group is or was seated.
    category: Location
    group: residence
    path: ->ZP26i->ZE9[SRDF.421_1]->aaao:ZP27_ascribes_residence_place->E53[SRDF.422_1]
    linkedArt: ->P74->E53
    type: reference
    refersTo: place
    erratum:
      published: aaao:ZP27_ascribes_residence_place
      reason: >-
        Written as published, although the AAAo file misspells the term with "acribes". Both spellings are
        accepted.

  - id: LAF.623
    key: contact_point
    name: Contact Point
    description: An address or number at which the group is reached.
    category: Location
    group: contact_point
    path: ->P76->E42[168_1]
    type: collection
    collection: contact-point
    erratum:
      published: Set value aat:300386983
      reason: A collection cannot hold a concept, so the value is the default of LAF.169.

  - id: LAF.169
    key: contact_point_type
    name: Contact Point Type
    description: What kind of address it is; a street address unless stated.
    category: Location
    group: contact_point
    path: ->P76->E42[168_1]->P2->E55[169_1]
    type: concept
    default: aat:300386983

  - id: LAF.15
    key: statement
    name: Description
    description: Free text about the group.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P190->rdf:literal
    type: string

  - id: LAF.14
    key: statement_type
    name: Statement Type
    description: What kind of text it is.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P2->E55[14_1]
    type: concept

  - id: LAF.16
    key: statement_language
    name: Statement Language
    description: The language that the text is in.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P72->E56[16_1]
    type: concept

  - id: SRDF.366
    key: specific_citation
    name: Specific Citation
    description: A passage that mentions the group.
    category: Documentation
    group: citation
    path: ->P67i->E33[SRDF.366_1]
    type: collection
    collection: specific-citation

  - id: SRDF.782
    key: citation
    name: Specific Citation Content
    description: The citation, written out.
    category: Documentation
    group: citation
    path: ->P67i->E33[SRDF.366_1]->P190->rdf:literal
    type: string

  - id: SRDF.659
    key: citation_type
    name: Specific Citation Type
    description: Always aat:300445022, which Getty uses for page numbers.
    category: Documentation
    group: citation
    path: ->P67i->E33[SRDF.366_1]->P2->E55[SRDF.659_1]
    type: concept
    fixed: aat:300445022
    erratum:
      published: Set value aat:300445022
      reason: >-
        Getty uses this concept for page numbers, not for citations. It is kept as published, and read as fixed, since
        nothing else tells a citation from a statement.

  - id: SRDF.368
    key: citation_source
    name: Specific Citation Part of Bibliographic Item
    description: The work that holds the passage.
    category: Documentation
    group: citation
    path: ->P67i->E33[SRDF.366_1]->P106i->E33[SRDF.368_1]
    type: reference
    refersTo: bibliographic-item
    erratum:
      published: Set value aat:300445022
      reason: Dropped. It repeats the value of SRDF.659, and a concept is not a bibliographic item.

  - id: SRDF.364
    key: reference
    name: Overall Citation
    description: A whole work that deals with the group.
    category: Documentation
    group: reference
    path: ->P02i->PC67[SRDF.364_1]->P01->E33[SRDF.364_2]
    type: reference
    refersTo: bibliographic-item

  - id: SRDF.365
    key: reference_type
    name: Overall Citation Type
    description: How the work refers to the group; as a citation unless stated.
    category: Documentation
    group: reference
    path: ->P02i->PC67[SRDF.364_1]->P67.1->E55[SRDF.365_1]
    type: concept
    default: aat:300311705
    erratum:
      published: Set value aat:300311705
      reason: Read as a default, so that a reference can be of another kind.

  - id: SRDF.204
    key: external_uri
    name: External URI
    description: The same group in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1[SRDF.204_1]
    linkedArt: ->la:equivalent->E74
    type: uri
