defaults:
  run: validate --model m.yaml g.ttl
  m.yaml:
    format: 1
    name: m
    root: E74
    fields:
      - {key: home, path: ->P74->E53}
      - {key: founded, path: "->P95i->E66->P4->E52->P82a->xsd:dateTime"}
      - {key: name, path: "->P1->E41[1]->P190->rdf:literal", along: '->P1->E41[1]->P2->E55["aat:300404670"]'}
cases:
  - {gives: error broken-rdf, g.ttl: "<urn:g> a"}
  - {gives: error no-entities, g.ttl: ""}
  - {gives: warning no-entities, g.ttl: "", run: "extract --model m.yaml --base https://example.org/ g.ttl"}
  - gives: warning blank-entity
    run: extract --model m.yaml --base https://example.org/ g.ttl
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      [] a :E74_Group .
  - gives: warning language-tag
    run: extract --model m.yaml --base https://example.org/ g.ttl
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      <urn:g> a :E74_Group ; :P1_is_identified_by [ :P190_has_symbolic_content "Brücke"@de ; :P2_has_type <http://vocab.getty.edu/aat/300404670> ] .
  - gives: error missing-fixed-value
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      <urn:g> a :E74_Group ; :P1_is_identified_by [ a :E41_Appellation ; :P190_has_symbolic_content "Brücke" ] .
  - gives: error too-many-values
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      <urn:g> a :E74_Group ; :P95i_was_formed_by [ a :E66_Formation ], [ a :E66_Formation ] .
  - gives: error wrong-class
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      <urn:g> a :E74_Group ; :P74_has_current_or_former_residence [ a :E21_Person ] .
  - gives: error wrong-datatype
    g.ttl: |
      PREFIX : <http://www.cidoc-crm.org/cidoc-crm/>
      <urn:g> a :E74_Group ; :P95i_was_formed_by [
        a :E66_Formation ; :P4_has_time-span [ a :E52_Time-Span ; :P82a_begin_of_the_begin 1905 ] ] .
