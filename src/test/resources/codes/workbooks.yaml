defaults:
  run: map --model period --base https://example.org/ t.xlsx
cases:
  - {gives: notice empty-formula, t.xlsx: [[[id, name], [a, '<c t="str"><f>""</f><v></v></c>']]]}
  - {gives: error formula-without-value, t.xlsx: [[[id, name], [a, '<c><f>1+1</f></c>']]]}
  - {gives: notice other-sheets, t.xlsx: [[[id], [a]], [[id], [b]]]}
  - {gives: error unknown-sheet, with: --sheet Periods, t.xlsx: [[[id], [a]]]}
  - {gives: warning hidden-by-format, t.xlsx: [[[id, name], [a, '<c s="4"><v>1.5</v></c>']]]}
  - gives: warning merged-cell
    t.xlsx: [[[id, name], [a, A], [b], '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>']]
  - gives: warning lost-link
    t.xlsx: [[[id, type], [a, '<c t="str"><f>HYPERLINK("https://example.org/t","style")</f><v>style</v></c>']]]
  - gives: warning no-link
    run: map --mapping m.yaml --base https://example.org/ t.xlsx
    m.yaml: {model: period, id: id, fields: [{type: {column: type, link: true}}]}
    t.xlsx: [[[id, type], [a, style]]]
  - gives: error unreadable-link
    run: map --mapping m.yaml --base https://example.org/ t.xlsx
    m.yaml: {model: period, id: id, fields: [{type: {column: type, link: true}}]}
    t.xlsx: [[[id, type], [a, '<c t="str"><f>HYPERLINK(LOWER(A2),"style")</f><v>style</v></c>']]]
