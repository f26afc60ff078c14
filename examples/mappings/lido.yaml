# Objects in LIDO 1.0, alone or in an OAI-PMH response (from KENOM and Foto Marburg, CC BY 4.0).
# A record may repeat its description in several languages. Titles are taken from all of them, the rest from the first.
format: 1
model: object
base: https://example.org/
input: {records: //lido}
id: lidoRecID[1]
fields:
  - each: descriptiveMetadata/objectIdentificationWrap/titleWrap/titleSet/appellationValue
    fields:
      - {name: ., name_language: {column: language(), transform: language}}
  - external_uri: objectPublishedID[starts-with(., 'http')]
  - each: descriptiveMetadata[1]
    fields:
      - each: objectClassificationWrap//*[self::objectWorkType or self::classification[not(@type)]]
        fields:
          - type: &concept {column: "(conceptID[starts-with(., 'http')] | term)[1]", transform: authority}
            type/label: &term "term[not(@addedSearchTerm='yes' or contains(@pref, 'lido00526'))][1]"
      - each: objectRelationWrap//subjectConcept
        fields:
          - {subject: *concept, subject/label: *term}

  - each: descriptiveMetadata[1]/objectIdentificationWrap
    fields:
      - each: repositoryWrap/repositorySet[contains(@type, 'current')]
        fields:
          - {identifier: workID, identifier_type: {value: inventory number}}
          - keeper: "(repositoryName/legalBodyID | repositoryName/legalBodyName/appellationValue)[1]"
            keeper/kind: {value: group}
            keeper/label: (repositoryName/legalBodyName/appellationValue)[1]
      - {statement: .//objectDescriptionSet/descriptiveNoteValue, statement_type: {value: description}}
      - {statement: .//inscriptionTranscription, statement_type: {value: inscription}}
      - {statement: .//displayObjectMeasurements, statement_type: {value: dimensions statement}}
      - each: .//measurementsSet
        fields:
          - dimension: measurementValue
            dimension/type: measurementType[1]
            dimension/unit: measurementUnit[1]

  - each: descriptiveMetadata[1]/eventWrap/eventSet/event[eventType/term[.='Production' or .='creation' or .='Herstellung']]
    fields:
      - production_timespan/label: eventDate/displayDate[1]
        production_timespan/begin_of_the_begin: eventDate/date/earliestDate
        production_timespan/end_of_the_end: eventDate/date/latestDate
      - each: eventPlace/place
        fields:
          - production_location: "(placeID | namePlaceSet/appellationValue)[1]"
            production_location/label: (namePlaceSet/appellationValue)[1]
      - each: .//termMaterialsTech[ends-with(@type, 'aterial')]
        fields:
          - {material: *concept, material/label: *term}
      - each: .//termMaterialsTech[ends-with(@type, 'technique')]
        fields:
          - {production_technique: *concept, production_technique/label: *term}

      # An actor with a qualifier, such as "workshop of", is no maker. Nor is a Münzstand, the authority that issues money.
      # The kind is the record's own, although KENOM calls some printing firms persons.
      - each: eventActor/actorInRole[not(attributionQualifierActor or roleActor/term='Münzstand')]
        fields:
          - maker: "(actor/actorID | actor/nameActorSet/appellationValue)[1]"
            maker/label: (actor/nameActorSet/appellationValue)[1]
            maker/kind: {column: actor/@type, match: '(\w+)$', lookup: {person: person, organization: group, corporation: group}}
            maker_role: roleActor/term[1]
      - each: eventActor/actorInRole[attributionQualifierActor or roleActor/term='Münzstand']
        fields:
          - production_statement: (actor/nameActorSet/appellationValue)[1]
            production_statement/type: (attributionQualifierActor | roleActor/term)[last()]
  - acquisition_timespan: descriptiveMetadata[1]/eventWrap/eventSet/event[eventType/term='Acquisition']/eventDate/displayDate

  - each: administrativeMetadata[1]/resourceWrap/resourceSet/resourceRepresentation
    fields:
      - image: linkResource
        image_format: linkResource/@formatResource[contains(., '/')]
        image_statement: (../rightsResource/rightsHolder/legalBodyName/appellationValue)[1]
        image_statement/type: {value: rights holder}
      - each: ../rightsResource/rightsType[conceptID]
        fields:
          - {image_statement: "term[1]", image_statement/type: {value: licence}}
