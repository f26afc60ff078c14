format: 1
name: choir
root: E74

fields:
  - key: name
    path: ->P1->E33_E41[1]->P190->rdf:literal
  - key: type
    path: ->P2->E55
  - key: formation
    path: ->P95i->E66[2]
    collection: founding
