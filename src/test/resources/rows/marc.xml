<record xmlns="http://www.loc.gov/MARC21/slim">
  <controlfield tag="001">1</controlfield>
  <datafield tag="024"><subfield code="a">http://d-nb.info/gnd/1</subfield><subfield code="2">uri</subfield></datafield>
  <datafield tag="024"><subfield code="a">X-1</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="100"><subfield code="a">Example, One</subfield></datafield>
  <datafield tag="400"><subfield code="a">Example, O.</subfield></datafield>
  <datafield tag="510"><subfield code="0">http://d-nb.info/gnd/2</subfield><subfield code="a">Tide Office</subfield><subfield code="b">Charts</subfield><subfield code="4">affi</subfield></datafield>
  <datafield tag="548"><subfield code="a">1900-1980</subfield><subfield code="4">datl</subfield></datafield>
  <datafield tag="551"><subfield code="0">(X)3</subfield><subfield code="0">http://d-nb.info/gnd/3</subfield><subfield code="a">Port Ellery</subfield><subfield code="4">ortg</subfield></datafield>
  <datafield tag="678"><subfield code="b">Drew charts.</subfield></datafield>
</record>
