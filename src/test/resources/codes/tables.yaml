defaults:
  run: map --model period --base https://example.org/ t.csv
cases:
  - {gives: warning assumed-encoding, charset: windows-1252, t.csv: "id,name\n1,Brücke\n"}
  # In Latin-1, the first name has the bytes of "ü" in UTF-8.
  - {gives: error bad-encoding, charset: ISO-8859-1, t.csv: "id,name\n1,BrÃ¼cke\n2,Brücke\n"}
  - {gives: error empty-input, t.csv: ""}
  - {gives: error extra-cells, t.csv: "id,name\n1,Smith, John\n"}
  - {gives: warning possible-total, t.csv: "id,name\n1,A\nTotal,1\n"}
  - {gives: error repeated-column, t.csv: "id,name,name\n1,A,B\n"}
  - {gives: notice repeated-header, t.csv: "id,name\n1,A\nid,name\n2,B\n"}
  - {gives: warning rows-in-quotes, t.csv: "id,name\n1,\"A\n2,B\"\n"}
  - {gives: warning short-row, t.csv: "id,name,timespan\n1,A\n"}
  - {gives: error short-row, t.csv: "id,name\n1,A\nSee the notes\n"}
  - {gives: error stray-quote, t.csv: "id,name\n1,\"The \"Big\" one\"\n"}
  - {gives: notice title-row, t.csv: "Our periods\nid,name\n1,A\n"}
  - {gives: error unclosed-quote, t.csv: "id,name\n1,\"A\n2,B\n"}
  - {gives: error unheaded-value, t.csv: "id,,name\n1,x,A\n"}
  - {gives: error unknown-format, t.csv: "%PDF\0\0\x01 no table"}
  - {gives: error missing-id, t.csv: "name\nA\n"}
  - {gives: error repeated-id, t.csv: "id,name\n1,A\n1,B\n"}
  - {gives: error placeholder, t.csv: "id,name\n1,NULL\n"}
  - {gives: warning possible-placeholder, t.csv: "id,name\n1,n/a\n"}
