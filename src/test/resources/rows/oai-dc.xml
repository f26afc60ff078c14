<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"><ListRecords>
  <record><header status="deleted"><identifier>r1</identifier></header></record>
  <record><header><identifier>r2</identifier></header><metadata><dc>
    <dc:title>On tides</dc:title><dc:title>Over getijden</dc:title><dc:identifier>T-2</dc:identifier><dc:type>Report</dc:type>
    <dc:creator>Tide Office</dc:creator><dc:creator>Harbour Board</dc:creator>
    <dc:description>High and low.</dc:description><dc:rights>Free to use.</dc:rights>
  </dc></metadata></record>
</ListRecords></OAI-PMH>
