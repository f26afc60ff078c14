<TEI xmlns="http://www.tei-c.org/ns/1.0"><listPlace>
  <place xml:id="ellery">
    <placeName>Port Ellery</placeName><country>Wales</country>
    <location><geo>52.25, -4.5</geo></location><idno type="URI">http://sws.geonames.org/1</idno>
  </place>
  <place xml:id="nowhere"><placeName>Nowhere</placeName></place>
</listPlace></TEI>
