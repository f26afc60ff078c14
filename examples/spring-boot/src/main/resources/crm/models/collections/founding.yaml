format: 1
title: Founding
root: E66

fields:
  - key: date
    path: ->P4->E52[1]
    collection: timespan
  - key: place
    path: ->P7->E53[2]->rdfs:label->rdf:literal
