# The Tate Collection (CC0). README.md says how to get the data.
base: https://example.org/
mappings: [objects.yaml, images.yaml, sets.yaml, people.yaml, groups.yaml, places.yaml, active-places.yaml]
outputs: [out/graph.nq, {path: out/api, format: linked-art-api}]
report: out/report.html
