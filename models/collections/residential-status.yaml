format: 1
title: Residential Status
description: >-
  Being seated at a place. No definition is published; the fields are those that GRPM.3 shows, and a timespan.
root: ZE9
repeats: true
primary: place

nodes:
  "timespan": timespan

fields:
  - id: SRDF.422
    key: place
    name: Residence
    description: The place.
    path: ->aaao:ZP27_ascribes_residence_place->E53[SRDF.422_1]
    type: reference
    refersTo: place

  - key: timespan
    name: Residential Status Timespan
    description: When the residence held. This field is crmpath's own addition.
    path: ->P4->E52[timespan]
    type: collection
    collection: timespan
