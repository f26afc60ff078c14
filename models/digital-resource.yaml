format: 1
name: digital-resource
id: RCM.8
title: Digital Resources
version: "1"
description: A digital image, document, recording or data set, which may consist of several files made together.
credit:
  authors: [George Bruseker, Veselina Kalkandzhieva]
  publisher: Getty Conservation Institute
  source: http://takin.solutions/space/rca/composite/RCM.8
root: D1
segment: digital-resource

nodes:
  "4_1": name
  "8_1": identifier
  "71_1": creation
  "90_1": creation-timespan
  "95_1": creation-statement
  "98_1": dimension
  "100_1": dimension-name
  "122_1": standard
  "106_1": service
  "107_1": service-standard
  "108_1": service-statement
  "109_1": service-identifier
  "110_1": service-name
  "RCF.4_1": file
  "RCF.6_1": file-standard
  "RCF.10_1": file-creation
  "RCF.11_1": file-name
  "RCF.9_1": file-identifier
  "RCF.5_1": file-statement
  "13_1": statement
  "SRDF.364_1": reference

groups:
  name: {name: Name, repeats: true, primary: name}
  identifier: {name: Identifier, repeats: true, primary: identifier}
  creation: {name: Creation, repeats: false}
  dimension: {name: Dimension, repeats: true, primary: dimension}
  service: {name: Digital Service, repeats: true, primary: service_type}
  file: {name: Files, repeats: true, primary: file}
  statement: {name: Statement, repeats: true, primary: statement}
  reference: {name: Digital Reference, repeats: true, primary: reference}

fields:
  - id: LAF.6
    key: name
    name: Name
    description: The resource's title.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P190->rdf:literal
    type: string

  - id: LAF.5
    key: name_type
    name: Name Type
    description: What kind of title it is.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P2->E55[5_1]
    type: concept

  - id: LAF.7
    key: name_language
    name: Language of Name
    description: The language that the title is in.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P72->E56[7_1]
    type: concept

  - id: LAF.44
    key: name_source
    name: Source Reference Work for Name
    description: A text in which the title occurs.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->P67i->E33[44_1]
    type: reference
    refersTo: textual-work

  - id: LAF.4
    key: name_label
    name: Name Label
    description: A display label for the title.
    category: Names and Identifiers
    group: name
    path: ->P1->E33_E41[4_1]->rdfs:label->rdf:literal
    type: string

  - id: LAF.10
    key: identifier
    name: Identifier
    description: A code for the resource.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->P190->rdf:literal
    type: string

  - id: LAF.9
    key: identifier_type
    name: Identifier Type
    description: The scheme of the code.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->P2->E55[9_1]
    type: concept

  - id: LAF.45
    key: identifier_source
    name: Source Reference Work for Identifier
    description: A text in which the code occurs.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->P67i->E33[45_1]
    type: reference
    refersTo: textual-work

  - id: LAF.8
    key: identifier_label
    name: Identifier Label
    description: A display label for the code.
    category: Names and Identifiers
    group: identifier
    path: ->P1->E42[8_1]->rdfs:label->rdf:literal
    type: string

  - id: LAF.11
    key: type
    name: Type
    description: What kind of resource it is.
    category: Classification
    path: ->P2->E55[11_1]
    type: concept

  - id: LAF.86
    key: creator
    name: Creator
    description: Who made the resource.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P14->E39[86_1]
    type: reference
    refersTo: [person, group]

  - id: LAF.71
    key: creation_location
    name: Creation Event Location
    description: Where it was made.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P7->E53[71_2]
    type: reference
    refersTo: place

  - id: LAF.91
    key: creation_type
    name: Creation Event Type
    description: What kind of making it was.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P2->E55[91_1]
    type: concept

  - id: RCF.1
    key: creation_object_used
    name: Physical Object used in Creation Event
    description: An instrument or other object that was used.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P16->E22[RCF.1_1]
    type: reference
    refersTo: object
    erratum:
      published: ->P94i->E65[71_1]->P16->E22[RDF.1_1], a collection "Object Used"
      reason: That collection is not published, so the value is a reference. The label now follows the field's id.

  - id: LAF.96
    key: creation_caused_by
    name: Related Event causal to Creation Event
    description: The event that prompted the making.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->O13i->E5[96_1]
    type: reference
    refersTo: provenance-activity

  - id: LAF.93
    key: creation_technique
    name: Creation Event Technique
    description: How it was made.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P32->E55[93_1]
    type: concept

  - id: LAF.85
    key: creation_source
    name: Source Reference Work for Creation Event
    description: A text that tells of the making.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P67i->E33[85_1]
    type: reference
    refersTo: textual-work

  - id: LAF.90
    key: creation_timespan
    name: TimeSpan of Creation Event
    description: When it was made.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P4->E52[90_1]
    type: collection
    collection: timespan

  - id: LAF.95
    key: creation_statement
    name: Statement about Creation Event
    description: A note on the making.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->P67i->E33[95_1]
    type: collection
    collection: statement

  - id: LAF.92
    key: creation_label
    name: Creation Event Label
    description: A display label for the making.
    category: Existence
    group: creation
    path: ->P94i->E65[71_1]->rdfs:label->rdf:literal
    type: string

  - id: LAF.101
    key: dimension
    name: Dimension Value
    description: The amount measured.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P90->rdf:literal
    type: integer

  - id: LAF.104
    key: dimension_type
    name: Dimension Type
    description: What was measured, such as width or running time.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P2->E55[104_1]
    type: concept

  - id: LAF.99
    key: dimension_unit
    name: Dimension Unit
    description: The unit of the amount.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P91->E58[99_1]
    type: concept
    single: true

  - id: LAF.105
    key: dimension_lower_limit
    name: Dimension Lowest Possible Value
    description: The least that the amount can be.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P90a->rdf:literal
    type: integer

  - id: LAF.98
    key: dimension_upper_limit
    name: Dimension Highest Possible Value
    description: The most that the amount can be.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P90b->rdf:literal
    type: integer

  - id: LAF.103
    key: dimension_source
    name: Source Reference Work for Dimension
    description: A text that gives the measurement.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P67i->E33[103_1]
    type: reference
    refersTo: textual-work

  - id: LAF.100
    key: dimension_name
    name: Dimension Name
    description: The measurement in words.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->P1->E33_E41[100_1]
    type: collection
    collection: name
    erratum:
      published: A collection, with none named
      reason: The path ends at a name, so the collection is Name.

  - id: LAF.102
    key: dimension_label
    name: Dimension Label
    description: A display label for the measurement.
    category: Substance
    group: dimension
    path: ->P43->E54[98_1]->rdfs:label->rdf:literal
    type: string

  - id: LAF.122
    key: standard
    name: URI of Standards Document
    description: A standard that the resource follows.
    category: Substance
    path: ->dcterms:conformsTo->E73[122_1]
    type: string
    erratum:
      published: String
      reason: The value is a string but the path ends at E73. An IRI is the node, and other text labels it.

  - id: LAF.97
    key: member_of
    name: Collection
    description: A set that the resource belongs to.
    category: Substance
    path: ->la:member_of->la:Set[97_1]
    type: reference
    refersTo: set

  - id: LAF.106
    key: service_type
    name: Digital Service Type
    description: The kind of a service that delivers the resource.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->P2->E55[106_2]
    type: concept

  - id: LAF.107
    key: service_standard
    name: Digital Service Type Conformance
    description: A standard that the service follows.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->dcterms:conformsTo->E73[107_1]
    type: string
    erratum:
      published: dcterms:ConformsTo, String
      reason: >-
        The property is spelt conformsTo. The value is a string but the path ends at E73. An IRI is the node, and
        other text labels it.

  - id: LAF.108
    key: service_statement
    name: Statement about Digital Service
    description: A note on the service.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->P67i->E33[108_1]
    type: collection
    collection: statement

  - id: LAF.109
    key: service_identifier
    name: Identifier for Digital Service
    description: A code for the service.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->P1->E42[109_1]
    type: collection
    collection: identifier

  - id: LAF.110
    key: service_name
    name: Name for Digital Service
    description: What the service is called.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->P1->E33_E41[110_1]
    type: collection
    collection: name

  - id: LAF.111
    key: service_label
    name: Digital Service Label
    description: A display label for the service.
    category: Events
    group: service
    path: ->la:digitally_available_via->la:DigitalService[106_1]->rdfs:label->rdf:literal
    type: string

  - id: SRDF.30
    key: part_of
    name: Part of Digital Resource
    description: A larger resource that holds this one.
    category: Parthood
    path: ->P106i->D1[SRDF.30_1]
    type: reference
    refersTo: digital-resource

  - id: LAF.119
    key: text_carried
    name: Text Carried
    description: A text that the resource contains.
    category: Information Carriers and Information Carried
    path: ->la:digitally_carries->E33[119_1]
    type: reference
    refersTo: textual-work

  - id: RCF.4
    key: file
    name: Files for Digital Resource
    description: One of the resource's files.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]
    linkedArt: ->la:access_point->D1
    type: file
    refersTo: file
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.6
    key: file_standard
    name: File Conformance
    description: A standard that the file follows.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->dcterms:conformsTo->E73[RCF.6_1]
    type: string
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: >-
        The label is never closed; it is the one file node.
        The value is a string but the path ends at E73. An IRI is the node, and other
        text labels it.

  - id: RCF.7
    key: file_type
    name: File Type
    description: What kind of file it is.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->P2->E55[RCF.7_1]
    type: concept
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.8
    key: file_format
    name: File Format
    description: The file's media type, such as image/tiff.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->dc:format->rdf:literal
    type: string
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.10
    key: file_creation
    name: File Creation Event
    description: Who made the file, and when.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->P94i->E65[RCF.10_1]
    type: collection
    collection: creation
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.11
    key: file_name
    name: File Name
    description: What the file is called.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->P1->E33_E41[RCF.11_1]
    type: collection
    collection: name
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.9
    key: file_identifier
    name: Identifier for File
    description: A code for the file, such as a checksum.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->P1->E42[RCF.9_1]
    type: collection
    collection: identifier
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node.

  - id: RCF.5
    key: file_statement
    name: Statement about File
    description: A note on the file.
    category: Information Carriers and Information Carried
    group: file
    path: ->P129->D1[RCF.4_1]->P148i->E33[RCF.5_1]
    type: collection
    collection: statement
    erratum:
      published: crmdig:D1_Digital_Object[RCF.4_1
      reason: The label is never closed; it is the one file node. Other statements use P67i; this one's P148i is valid, and stays.

  - id: LAF.15
    key: statement
    name: Statement
    description: Free text about the resource.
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

  - id: LAF.464
    key: statement_metatype
    name: Statement Type Metatype
    description: What kind of concept the text's type is.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P2->E55[14_1]->P2->E55[464_1]
    type: concept

  - id: LAF.16
    key: statement_language
    name: Statement Language
    description: The language that the text is in.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P72->E56[16_1]
    type: concept

  - id: LAF.55
    key: statement_source
    name: Source Reference Work for Statement
    description: A work from which the text was taken.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->P67i->E33[55_1]
    type: reference
    refersTo: textual-work

  - id: LAF.13
    key: statement_label
    name: Statement Label
    description: A display label for the text.
    category: Description
    group: statement
    path: ->P67i->E33[13_1]->rdfs:label->rdf:literal
    type: string

  - id: SRDF.364
    key: reference
    name: Textual Source
    description: A text that refers to the resource.
    category: Documentation
    group: reference
    path: ->P02i->PC67[SRDF.364_1]->P01->E33[SRDF.364_2]
    type: reference
    refersTo: textual-work

  - id: SRDF.365
    key: reference_type
    name: Textual Reference Type
    description: How the text refers to it.
    category: Documentation
    group: reference
    path: ->P02i->PC67[SRDF.364_1]->P67.1->E55[SRDF.365_1]
    type: concept

  - id: LAF.54
    key: label
    name: Internal Label
    description: A display label for the resource.
    category: Documentation
    path: ->rdfs:label->rdf:literal
    type: string
    erratum:
      published: rdfs:label->rdf:literal
      reason: The leading arrow is missing. The field is the label that every model has.
