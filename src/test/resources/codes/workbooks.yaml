defaults:
  run: map --model period --base https://example.org/ t.xlsx
cases:
  - {gives: notice empty-formula, t.xlsx: [[[id, name], [a, '<c t="str"><f>""</f><v></v></c>']]]}
  - {gives: error formula-without-value, t.xlsx: [[[id, name], [a, '<c><f>1+1</f></c>']]]}
  - {gives: notice other-sheets, t.xlsx: [[[id], [a]], [[id], [b]]]}
  - {gives: error unknown-sheet, with: --sheet Periods, t.xlsx: [[[id], [a]]]}
