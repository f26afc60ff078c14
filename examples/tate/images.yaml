model: digital-resource
input: {files: data/artworks.jsonl}
id: acno
filter: [{column: thumbnailUrl, empty: false}]
fields:
  - label: {template: "Image of {title}"}
    type: {value: thumbnail}
    file: thumbnailUrl
  - {statement: thumbnailCopyright, statement_type: {value: rights statement}}
