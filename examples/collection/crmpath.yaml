# A sample collection. Its objects, makers and towns are all invented.
base: https://example.org/
mappings: [objects.yaml, people.yaml, groups.yaml, places.yaml]
outputs: [out/graph.nq, {path: out/api, format: linked-art-api}]
report: out/report.html
