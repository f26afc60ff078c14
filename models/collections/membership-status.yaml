format: 1
title: Membership Status
description: Belonging to a group for some time.
root: ZE11
repeats: true
primary: group

nodes:
  "SRDF.536_1": timespan

fields:
  - id: SRDF.534
    key: group
    name: Membership Status Group
    description: The group that is belonged to.
    path: ->ZP33->E74[SRDF.534_1]
    type: reference
    refersTo: group

  - id: SRDF.535
    key: relation
    name: Membership Status Relation
    description: What kind of membership it is.
    path: ->ZP34->E55[SRDF.535_1]
    type: concept

  - id: SRDF.536
    key: timespan
    name: Membership Status Timespan
    description: When the membership held.
    path: ->P4->E52[SRDF.536_1]
    type: collection
    collection: timespan

  - id: SRDF.886
    key: holds_for
    name: Membership Status Holds For
    description: The community that recognises the membership.
    path: ->ZP4->E74[SRDF.886_1]
    type: reference
    refersTo: group
