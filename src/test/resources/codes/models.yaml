defaults:
  run: check m.yaml
  m.yaml: {format: 1, name: m, root: E74}
cases:
  - gives: error empty-ontology
    m.yaml: {ontologies: o.ttl}
    o.ttl: <https://other.example/Choir> a <http://www.w3.org/2000/01/rdf-schema#Class> .
  - gives: warning idle-path
    m.yaml: {fields: [{key: a, path: "->P74->E53[1]", along: "->P74->E53[1]->P2->E55"}]}
  - gives: error label-on-two-classes
    m.yaml: {fields: [{key: a, path: "->P1->E41[1]->P190->rdf:literal"}, {key: b, path: "->P1->E42[1]->P2->E55"}]}
  - gives: error label-on-two-constants
    m.yaml: {along: ['->P2->E55[1]["red"]', '->P2->E55[1]["blue"]']}
  - gives: error label-on-two-routes
    m.yaml: {fields: [{key: a, path: "->P95i->E66->P7->E53[1]"}, {key: b, path: "->P99i->E68->P7->E53[1]"}]}
  - gives: warning malformed-id
    m.yaml: {fields: [{key: a, path: ->P2->E55, default: "aat:3004046"}]}
  - gives: error misplaced-property
    m.yaml: {fields: [{key: a, path: ->P02i->PC144->P14.1->E55}]}
  - gives: error misplaced-set-value
    m.yaml: {fields: [{key: a, path: ->P1->E41, collection: name, fixed: x}]}
  - gives: warning misspelt-term
    m.yaml: {fields: [{key: a, path: "->P95i->E66->P4->crm:E52_Time-span"}]}
  - gives: warning parallel-nodes
    m.yaml:
      fields:
        - {key: a, path: "->P14i->E7[1]->P1->E33_E41[2]->P190->rdf:literal"}
        - {key: b, path: "->P14i->E7[1]->P1->E33_E41[3]->P72->E56"}
  - gives: error path-syntax
    m.yaml: {fields: [{key: a, path: "->P2->E55[1"}]}
  - gives: error repeated-key
    m.yaml: {fields: [{key: a, path: ->P2->E55}, {key: a_, path: ->P74->E53}]}
  - gives: error repeated-node-name + error repeated-node-name
    m.yaml: {nodes: {1: x, 2: x}, fields: [{key: a, path: "->P2->E55[1]"}, {key: b, path: "->P74->E53[2]"}]}
  - gives: warning retired-term
    m.yaml: {fields: [{key: a, path: ->P107->E40}]}
  - gives: warning same-path
    m.yaml: {fields: [{key: a, path: "->P2->E55[1]"}, {key: b, path: "->P2->E55[2]"}]}
  - gives: warning second-node
    m.yaml: {fields: [{key: a, path: "->P95i->E66[1]->P7->E53"}, {key: b, path: "->P95i->E66[2]->P14->E39"}]}
  - gives: error tangled-paths
    m.yaml: {fields: [{key: a, path: "->P107->E74[1]->P107->E74[1]"}]}
  - gives: error type-mismatch
    m.yaml: {fields: [{key: a, path: "->P3->rdf:literal", type: concept}]}
  - gives: error unknown-collection
    m.yaml: {fields: [{key: a, path: ->P1->E41, collection: nmae}]}
  - gives: error unknown-group
    m.yaml: {fields: [{key: a, path: ->P2->E55, group: g}]}
  - gives: warning unknown-label
    m.yaml: {nodes: {1: x}}
  - gives: error unknown-primary
    m.yaml: {groups: {g: {primary: b}}, fields: [{key: a, path: ->P2->E55, group: g}]}
  - gives: error unknown-term
    m.yaml: {fields: [{key: a, path: ->P2->E555}]}
  - gives: error wrong-domain
    m.yaml: {fields: [{key: a, path: ->P02->PC144}]}
  - gives: error wrong-kind-of-term
    m.yaml: {fields: [{key: a, path: ->E55->E55}]}
  - gives: error wrong-range
    m.yaml: {fields: [{key: a, path: ->P74->E55}]}
