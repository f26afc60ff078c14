format: 1
name: group-v1
id: MOD.3
title: Group (first version)
description: >-
  Institutions, firms, families and other bodies of people, in the earlier and flatter form that has no collections.
credit:
  publisher: Swiss Art Research Infrastructure (SARI)
root: E74
segment: group

nodes:
  "5_1": name
  "10_1": alternative-name
  "13_1": alternative-name-use
  "13_2": alternative-name-timespan
  "15_1": alternative-name-attribution
  "1_1": identifier
  "3_1": identifier-assignment
  "79_1": formation
  "79_2": formation-timespan
  "83_1": dissolution
  "83_2": dissolution-timespan
  "148_1": member
  "148_2": joining
  "148_3": member-person
  "150_1": joining-timespan
  "152_1": leaving
  "152_2": leaving-timespan
  "121_1": floruit
  "121_2": floruit-timespan
  "124_1": activity
  "125_1": activity-timespan
  "165_1": authoring
  "183_1": location
  "183_2": address
  "188_1": description
  "191_1": description-creation
  "191_2": description-timespan
  "196_1": citation

groups:
  name: {name: Name, repeats: true, primary: name}
  alternative_name: {name: Alternative Name, repeats: true, primary: alternative_name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  formation: {name: Formation, repeats: false}
  dissolution: {name: Dissolution, repeats: false}
  member: {name: Member, repeats: true, primary: member}
  floruit: {name: Floruit, repeats: true, primary: floruit_earliest}
  activity: {name: Activity, repeats: true, primary: activity}
  publication: {name: Publication, repeats: true, primary: publication}
  address: {name: Address, repeats: true, primary: address}
  description: {name: Description, repeats: true, primary: description}
  citation: {name: Citation, repeats: true, primary: citation}

fields:
  - id: group_5_name
    key: name
    name: Name
    description: The group's main name, in full.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[5_1]->P190->rdf:literal
    along: ->P1->E33_E41[5_1]->P2->E55["aat:300404670"][5_2]
    type: string
    erratum:
      published: ->P1->E33_E41[5_1]->P2->E55[5_2]{'preferred terms'}
      reason: The constant is aat:300404670, the AAT concept of that name.

  - id: group_6_name_language
    key: name_language
    name: Name Language
    description: The language that the main name is in.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[5_1]->P72->E56[6_1]
    type: concept

  - id: group_10_alternative_name
    key: alternative_name
    name: Alternative Name
    description: Another name that the group goes by.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->P190->rdf:literal
    type: string

  - id: group_11_alternative_name_type
    key: alternative_name_type
    name: Alternative Name Type
    description: What kind of name it is.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->P2->E55[11_1]
    type: concept

  - id: group_12_alternative_name_language
    key: alternative_name_language
    name: Alternative Name Language
    description: The language that the other name is in.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->P72->E56[12_1]
    type: concept

  - id: group_13_alternative_name_use_period_-_earliest
    key: alternative_name_earliest
    name: Alternative Name Use Period - Earliest
    description: From when the name was used.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->R64i->F52[13_1]->P4->E52[13_2]->P82a->xsd:dateTime
    type: date

  - id: group_14_alternative_name_use_period_-_latest
    key: alternative_name_latest
    name: Alternative Name Use Period - Latest
    description: Until when the name was used.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->R64i->F52[13_1]->P4->E52[13_2]->P82b->xsd:dateTime
    type: date

  - id: group_15_alternative_name_-_attributed_by
    key: alternative_name_attributed_by
    name: Alternative Name - Attributed by
    description: Who says that the group had this name.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->P141i->E13[15_1]->P14->E39[15_2]
    type: reference
    refersTo: [person, group]

  - id: group_16_alternative_name_-_source
    key: alternative_name_source
    name: Alternative Name - Source
    description: The evidence for the name.
    category: Names and Identifiers
    group: alternative_name
    path: ->P1->E33_E41[10_1]->P141i->E13[15_1]->P16->E73[16_1]
    type: reference
    refersTo: bibliographic-item

  - id: group_1_identifier
    key: identifier
    name: Identifier
    description: A code for the group.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[1_1]->P190->rdf:literal
    type: string

  - id: group_2_identifier_type
    key: identifier_type
    name: Identifier Type
    description: The scheme of the code.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[1_1]->P2->E55[2_1]
    type: concept

  - id: group_3_identifier_provider
    key: identifier_provider
    name: Identifier Provider
    description: Who issued the code.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[1_1]->P37i->E15[3_1]->P14->E39[3_2]
    type: reference
    refersTo: [group, person]

  - id: group_4_identifier_source
    key: identifier_source
    name: Identifier Source
    description: The evidence for the code.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[1_1]->P37i->E15[3_1]->P16->E73[4_1]
    type: reference
    refersTo: bibliographic-item

  - id: group_17_type
    key: type
    name: Type
    description: What kind of group it is, such as its legal form.
    category: Classification
    path: ->P2->E55[17_1]
    type: concept
    erratum:
      published: Listed twice, once as a legal status and once as a general type
      reason: Both rows have one id and one path, so they are one field.

  - id: group_145_national_affiliation
    key: national_affiliation
    name: National Affiliation
    description: The nation that the group belongs to.
    category: Classification
    path: ->P107i->E74[145_1]
    along: ->P107i->E74[145_1]->P2->E55["National Group"]
    type: reference
    refersTo: group
    erratum:
      published: ->P107i->E74[145_1]->P107i->E74[145_2]->E55["National Group"]
      reason: >-
        No property leads to E55. As in the publisher's Turtle, the value is the first group, the nation, and is typed
        by the constant, a labelled concept since no AAT id is evidenced.

  - id: group_79_formation_date_-_earliest
    key: formation_earliest
    name: Formation Date - Earliest
    description: The group was founded no earlier than this.
    category: Existence
    group: formation
    path: ->P95i->E66[79_1]->P4->E52[79_2]->P82a->xsd:dateTime
    type: date

  - id: group_80_formation_date_-_latest
    key: formation_latest
    name: Formation Date - Latest
    description: The group was founded no later than this.
    category: Existence
    group: formation
    path: ->P95i->E66[79_1]->P4->E52[79_2]->P82b->xsd:dateTime
    type: date

  - id: group_81_formation_location
    key: formation_location
    name: Formation Location
    description: Where the group was founded.
    category: Existence
    group: formation
    path: ->P95i->E66[79_1]->P7->E53[81_1]
    type: reference
    refersTo: place

  - id: group_82_formed_from
    key: formed_from
    name: Formed from
    description: An older group out of which this one grew.
    category: Existence
    group: formation
    path: ->P95i->E66[79_1]->P151->E74[82_1]
    type: reference
    refersTo: group

  - id: group_147_founding_member
    key: founding_member
    name: Founding Member
    description: One of the founders.
    category: Existence
    group: formation
    path: ->P95i->E66[79_1]->P14->E39[147_2]
    type: reference
    refersTo: [person, group]
    erratum:
      published: ->P95i->E66[147_1]->P14->E39[147_2]
      reason: >-
        The label 147_1 makes a second formation, and a group is formed once, so the field is on the one formation.

  - id: group_83_dissolution_date_-_earliest
    key: dissolution_earliest
    name: Dissolution Date - Earliest
    description: The group was wound up no earlier than this.
    category: Existence
    group: dissolution
    path: ->P99i->E68[83_1]->P4->E52[83_2]->P82a->xsd:dateTime
    type: date

  - id: group_84_dissolution_date_-_latest
    key: dissolution_latest
    name: Dissolution Date - Latest
    description: The group was wound up no later than this.
    category: Existence
    group: dissolution
    path: ->P99i->E68[83_1]->P4->E52[83_2]->P82b->xsd:dateTime
    type: date

  - id: group_85_dissolution_location
    key: dissolution_location
    name: Dissolution Location
    description: Where the group was wound up.
    category: Existence
    group: dissolution
    path: ->P99i->E68[83_1]->P7->E53[85_1]
    type: reference
    refersTo: place

  - id: group_33_has_member
    key: has_member
    name: Has Member
    description: A member, without role or dates.
    category: Actor Relations
    path: ->P107->E39[33_1]
    type: reference
    refersTo: [person, group]

  - id: group_34_is_member_of
    key: member_of
    name: Is Member of
    description: A larger group that this one belongs to.
    category: Actor Relations
    path: ->P107i->E74[34_1]
    type: reference
    refersTo: group

  - id: group_148_member
    key: member
    name: Member
    description: A person who joined the group.
    category: Actor Relations
    group: member
    path: ->P02i->PC144[148_1]->P01->E85[148_2]->P143->E21[148_3]
    type: reference
    refersTo: person
    erratum:
      published: ->P02->PC144[148_1]->P01->E85[148_2]->P143->E21[148_3]
      reason: P02 from the group is backwards, so it is P02i.

  - id: group_149_member_role
    key: member_role
    name: Member Role
    description: The position that the member held.
    category: Actor Relations
    group: member
    path: ->P02i->PC144[148_1]->P144.1->E55[149_1]
    type: concept
    erratum:
      published: ->P02->PC144[148_1]->P14.1->E55["Position"][149_1]
      reason: >-
        P02 from the group is backwards, and P14.1 belongs to PC14, so they are P02i and P144.1.
        The quoted word is a hint; the node is the
        value.

  - id: group_150_member_start_date_-_earliest
    key: member_start_earliest
    name: Member Start Date - Earliest
    description: The member joined no earlier than this.
    category: Actor Relations
    group: member
    path: ->P02i->PC144[148_1]->P01->E85[148_2]->P4->E52[150_1]->P82a->xsd:dateTime
    type: date
    erratum:
      published: ->P02->PC144[14]->P01->E85[15]->P4->E52[16]->P82a->xsd:dateTime
      reason: >-
        P02 from the group is backwards, so it is P02i. The labels 14 to 16 detach the date from the member, so it
        is on the member's joining. The labels used
        here are those of the publisher's Turtle.

  - id: group_151_member_start_date_-_latest
    key: member_start_latest
    name: Member Start Date - Latest
    description: The member joined no later than this.
    category: Actor Relations
    group: member
    path: ->P02i->PC144[148_1]->P01->E85[148_2]->P4->E52[150_1]->P82b->xsd:dateTime
    type: date
    erratum:
      published: ->P02->PC144[14]->P01->E85[15]->P4->E52[16]->P82b->xsd:dateTime
      reason: >-
        P02 from the group is backwards, so it is P02i. The labels 14 to 16 detach the date from the member, so it
        is on the member's joining. The labels used
        here are those of the publisher's Turtle.

  - id: group_152_member_end_date_-_earliest
    key: member_end_earliest
    name: Member End Date - Earliest
    description: The member left no earlier than this.
    category: Actor Relations
    group: member
    path: ->P146i->E86[152_1]->P4->E52[152_2]->P82a->xsd:dateTime
    along: ->P146i->E86[152_1]->P145->E21[148_3]
    type: date
    erratum:
      published: ->P146i->E86[152_1]->P145->E21[148_3]
      reason: Kept. The label 148_3 is reached by a second route because the same person joins and leaves.

  - id: group_153_member_end_date_-_latest
    key: member_end_latest
    name: Member End Date - Latest
    description: The member left no later than this.
    category: Actor Relations
    group: member
    path: ->P146i->E86[152_1]->P4->E52[152_2]->P82b->xsd:dateTime
    along: ->P146i->E86[152_1]->P145->E21[148_3]
    type: date
    erratum:
      published: ->P146i->E86[152_1]->P145->E21[148_3]
      reason: Kept. The label 148_3 is reached by a second route because the same person joins and leaves.

  - id: group_120_event
    key: event
    name: Event
    description: A notable event that the group took part in.
    category: Events
    path: ->P11i->E7[120_1]
    type: reference
    refersTo: event

  - id: group_121_floruit_-_earliest_date
    key: floruit_earliest
    name: Floruit - Earliest date
    description: When the group's heyday began.
    category: Events
    group: floruit
    path: ->P14i->F51[121_1]->P4->E52[121_2]->P82a->xsd:dateTime
    along: ->P14i->F51[121_1]->P2->E55["Floruit"][121_3]
    type: date
    erratum:
      published: The constant "Floruit"
      reason: Kept as a labelled concept, since no AAT id is evidenced.

  - id: group_122_floruit_-_latest_date
    key: floruit_latest
    name: Floruit - Latest date
    description: When the group's heyday ended.
    category: Events
    group: floruit
    path: ->P14i->F51[121_1]->P4->E52[121_2]->P82b->xsd:dateTime
    along: ->P14i->F51[121_1]->P2->E55["Floruit"][121_3]
    type: date
    erratum:
      published: The constant "Floruit"
      reason: Kept as a labelled concept, since no AAT id is evidenced.

  - id: group_123_floruit_location
    key: floruit_location
    name: Floruit Location
    description: Where the group had its heyday.
    category: Events
    group: floruit
    path: ->P14i->F51[121_1]->P7->E53[123_1]
    along: ->P14i->F51[121_1]->P2->E55["Floruit"][121_3]
    type: reference
    refersTo: place
    erratum:
      published: The constant "Floruit"
      reason: Kept as a labelled concept, since no AAT id is evidenced.

  - id: group_124_field_of_activity
    key: activity
    name: Field of Activity
    description: A line of work that the group followed.
    category: Events
    group: activity
    path: ->P14i->F51[124_1]->R59->E55[124_2]
    type: concept

  - id: group_125_period_of_activity_-_earliest
    key: activity_earliest
    name: Period of Activity - Earliest
    description: From when the group did this work.
    category: Events
    group: activity
    path: ->P14i->F51[124_1]->P4->E52[125_1]->P82a->xsd:dateTime
    type: date

  - id: group_126_period_of_activity_-_latest
    key: activity_latest
    name: Period of Activity - Latest
    description: Until when the group did this work.
    category: Events
    group: activity
    path: ->P14i->F51[124_1]->P4->E52[125_1]->P82b->xsd:dateTime
    type: date

  - id: group_127_activity_location
    key: activity_location
    name: Activity Location
    description: Where the group did this work.
    category: Events
    group: activity
    path: ->P14i->F51[124_1]->P7->E53[127_1]
    along: ->P14i->F51[124_1]->P2->E55["Field of Activity"][127_2]
    type: reference
    refersTo: place
    erratum:
      published: ->P14i->F51[124_1]->P2->E55["Field of Activity"][125_1]
      reason: >-
        The label 125_1 is also a time-span, so these are two nodes.
        The constant stays a labelled concept, since no AAT id is evidenced.

  - id: group_165_publications
    key: publication
    name: Publications
    description: A notable work that the group wrote.
    category: Events
    group: publication
    path: ->P14i->E65[165_1]->P94->E73[165_2]
    type: reference
    refersTo: bibliographic-item

  - id: group_183_address
    key: address
    name: Address
    description: The address of one of the group's sites.
    category: Location
    group: address
    path: ->P74->E53[183_1]->P1->E41[183_2]->P190->rdf:literal
    type: string
    erratum:
      published: ->P74->E53[183_1]->P1->E41[183_2]
      reason: The value is text but the path ends at a class, so the text goes to P190.

  - id: group_184_address_type
    key: address_type
    name: Address Type
    description: What kind of address it is.
    category: Location
    group: address
    path: ->P74->E53[183_1]->P1->E41[183_2]->P2->E55[184_1]
    type: concept

  - id: group_185_address_coordinates
    key: address_coordinates
    name: Address Coordinates
    description: Where the site lies on the map.
    category: Location
    group: address
    path: ->P74->E53[183_1]->P168->geo:wktLiteral
    type: geometry

  - id: group_186_location_type
    key: location_type
    name: Location Type
    description: What kind of site it is, such as a head office.
    category: Location
    group: address
    path: ->P74->E53[183_1]->P2->E55[186_1]
    type: concept

  - id: group_188_description
    key: description
    name: Description
    description: A short text about the group.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P190->rdf:literal
    type: string

  - id: group_189_description_language
    key: description_language
    name: Description Language
    description: The language that the text is in.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P72->E56[189_1]
    type: concept

  - id: group_190_description_type
    key: description_type
    name: Description Type
    description: What kind of text it is.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P2->E55[190_1]
    type: concept

  - id: group_191_description_author
    key: description_author
    name: Description Author
    description: Who wrote the text.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P94i->E65[191_1]->P14->E39[191_3]
    type: reference
    refersTo: [person, group]
    erratum:
      published: ->P129i->E33[188_1]->P94i->E65[191_1]>-P14->E39[191_2]
      reason: One arrow is reversed, and the label 191_2 is also a time-span, so these are two nodes.

  - id: group_192_description_date_-_earliest
    key: description_earliest
    name: Description Date - Earliest
    description: The text was written no earlier than this.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P94i->E65[191_1]->P4->E52[191_2]->P82a->xsd:dateTime
    type: date

  - id: group_193_description_date_-_latest
    key: description_latest
    name: Description Date - Latest
    description: The text was written no later than this.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P94i->E65[191_1]->P4->E52[191_2]->P82b->xsd:dateTime
    type: date
    erratum:
      published: P82b —> xsd:dateTime
      reason: The last arrow is typed with a dash.

  - id: group_194_description_-_source
    key: description_source
    name: Description - Source
    description: A work that the text draws on.
    category: Description
    group: description
    path: ->P129i->E33[188_1]->P94i->E65[191_1]->P16->E73[194_1]
    type: reference
    refersTo: bibliographic-item

  - id: group_196_citation
    key: citation
    name: Citation
    description: A bibliographic reference for the group, written out.
    category: Documentation
    group: citation
    path: ->P129i->E33[196_1]->rdf:value->rdf:literal
    along: ->P129i->E33[196_1]->P2->E55["aat:300311705"]
    type: string
    erratum:
      published: ->P129i->E33[196_1]->P2->E55 "Citation"
      reason: >-
        The constant is aat:300311705, the AAT concept for citations. The value's rdf:value is unusual but valid, and
        stays.

  - id: group_197_citation_source
    key: citation_source
    name: Citation Source
    description: The work that the citation comes from.
    category: Documentation
    group: citation
    path: ->P129i->E33[196_1]->P106i->E33[197_1]
    type: reference
    refersTo: bibliographic-item

  - id: group_195_image
    key: image
    name: Image
    description: A digital picture that shows the group.
    category: Documentation
    path: ->P138i->E36/D9[195_1]
    type: reference
    refersTo: image
    erratum:
      published: ->P138i->E36/D9[195_1]
      reason: Read as one node with both classes.

  - id: group_204_same_as
    key: external_uri
    name: Same As
    description: The same group in another authority, such as Wikidata.
    category: Documentation
    path: ->L54->E1[204_1]
    type: uri
