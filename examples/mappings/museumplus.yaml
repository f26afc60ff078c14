# Objects in the pages of a MuseumPlus export (from metaodi/museumpy, MIT).
format: 1
model: object
base: https://example.org/
input: {records: "//module[@name='Object']/moduleItem"}
id: "@id"
fields:
  - label: virtualField[@name='ObjObjectTitleVrt']/value
  - name: repeatableGroup[@name='ObjObjectTitleGrp']/*/dataField[@name='TitleTxt']/value
  - identifier: dataField[@name='ObjObjectNumberTxt']/value
    identifier_type: {value: accession number}
  - type: vocabularyReference[@name='ObjClassificationVoc']/*/@name
  - production_timespan/label: dataField[@name='ObjDateTxt']/value
    production_timespan/begin_of_the_begin: dataField[@name='ObjDateFromLnu']/value
    production_timespan/end_of_the_end: dataField[@name='ObjDateToLnu']/value
  - statement: repeatableGroup[@name='ObjMaterialTechniqueGrp']/*/dataField[@name='DetailsTxt']/value
    statement_type: {value: material statement}
  - statement: repeatableGroup[@name='ObjCreditlineGrp']/*/dataField[@name='CreditlineTxt']/value
    statement_type: {value: credit line}
  - each: repeatableGroup[@name='ObjDimAllGrp']/*
    fields:
      - statement: virtualField[@name='PreviewVrt']/value
        statement_type: {value: dimensions statement}
