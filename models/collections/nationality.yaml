format: 1
title: Nationality
description: Being counted to a nation. No definition is published; the fields are those that GRPM.3 shows.
root: ZE4
repeats: true
primary: nationality

nodes:
  "SRDF.377_1": timespan

fields:
  - id: SRDF.375
    key: nationality
    name: Ascribed Nationality
    description: The nationality.
    path: ->ZP12->E55[SRDF.375_1]
    type: concept

  - id: SRDF.410
    key: metatype
    name: Ascribed Nationality Metatype
    description: Marks the concept as a nationality.
    path: ->ZP12->E55[SRDF.375_1]->P2->E55[SRDF.410_1]
    type: concept
    fixed: aat:300379842

  - id: SRDF.377
    key: timespan
    name: Nationality Status Timespan
    description: When the nationality held.
    path: ->P4->E52[SRDF.377_1]
    type: collection
    collection: timespan
