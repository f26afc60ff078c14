<l:lidoWrap xmlns:l="http://www.lido-schema.org"><lido xmlns="http://www.lido-schema.org">
  <lidoRecID>sample-1</lidoRecID>
  <objectPublishedID>https://museum.example/1</objectPublishedID>
  <descriptiveMetadata xml:lang="en">
    <objectClassificationWrap>
      <objectWorkTypeWrap><objectWorkType><term>banknote</term><term l:addedSearchTerm="yes">money</term></objectWorkType></objectWorkTypeWrap>
    </objectClassificationWrap>
    <objectIdentificationWrap>
      <titleWrap><titleSet><appellationValue>Voucher</appellationValue></titleSet></titleWrap>
      <inscriptionsWrap><inscriptions><inscriptionTranscription>No. 1</inscriptionTranscription></inscriptions></inscriptionsWrap>
      <repositoryWrap><repositorySet l:type="current">
        <repositoryName><legalBodyName><appellationValue>Sample Museum</appellationValue></legalBodyName></repositoryName>
        <workID>S 1</workID>
      </repositorySet></repositoryWrap>
      <objectDescriptionWrap><objectDescriptionSet><descriptiveNoteValue>Never issued.</descriptiveNoteValue></objectDescriptionSet></objectDescriptionWrap>
      <objectMeasurementsWrap><objectMeasurementsSet>
        <displayObjectMeasurements>58.5 mm high</displayObjectMeasurements>
        <objectMeasurements><measurementsSet>
          <measurementType>height</measurementType><measurementUnit>mm</measurementUnit><measurementValue>58.5</measurementValue>
        </measurementsSet></objectMeasurements>
      </objectMeasurementsSet></objectMeasurementsWrap>
    </objectIdentificationWrap>
    <eventWrap>
      <eventSet><event>
        <eventType><term>Production</term></eventType>
        <eventActor><actorInRole>
          <actor l:type="person"><actorID>https://people.example/ada</actorID><nameActorSet><appellationValue>Ada Example</appellationValue></nameActorSet></actor>
          <roleActor><term>designer</term></roleActor>
        </actorInRole></eventActor>
        <eventActor><actorInRole>
          <actor l:type="http://terminology.lido-schema.org/actor_type/organization"><actorID>press</actorID></actor>
          <roleActor><term>printer</term></roleActor>
        </actorInRole></eventActor>
        <eventActor><actorInRole>
          <actor l:type="person"><nameActorSet><appellationValue>Ben Placeholder</appellationValue></nameActorSet></actor>
          <roleActor><term>engraver</term></roleActor><attributionQualifierActor>workshop of</attributionQualifierActor>
        </actorInRole></eventActor>
        <eventActor><actorInRole>
          <actor l:type="person"><nameActorSet><appellationValue>Sampleton</appellationValue></nameActorSet></actor>
          <roleActor><term>Münzstand</term></roleActor>
        </actorInRole></eventActor>
        <eventDate><displayDate>7.1921</displayDate><date><earliestDate>1921-07-01</earliestDate><latestDate>1921-07-31</latestDate></date></eventDate>
        <eventPlace><place><namePlaceSet><appellationValue>Mockford</appellationValue></namePlaceSet></place></eventPlace>
        <eventMaterialsTech><materialsTech>
          <termMaterialsTech l:type="material"><conceptID>http://vocab.getty.edu/aat/300014109</conceptID><term>paper</term></termMaterialsTech>
          <termMaterialsTech l:type="technique"><term>letterpress</term></termMaterialsTech>
        </materialsTech></eventMaterialsTech>
      </event></eventSet>
      <eventSet><event><eventType><term>Acquisition</term></eventType><eventDate><displayDate>August 2005</displayDate></eventDate></event></eventSet>
      <eventSet><event><eventType><term>Restoration</term></eventType><eventDate><date><earliestDate>1982</earliestDate></date></eventDate></event></eventSet>
    </eventWrap>
    <objectRelationWrap><subjectWrap><subjectSet><subject><subjectConcept><term>seal</term></subjectConcept></subject></subjectSet></subjectWrap></objectRelationWrap>
  </descriptiveMetadata>
  <descriptiveMetadata xml:lang="de">
    <objectIdentificationWrap><titleWrap><titleSet><appellationValue>Gutschein</appellationValue></titleSet></titleWrap></objectIdentificationWrap>
    <eventWrap><eventSet><event>
      <eventType><term>Herstellung</term></eventType>
      <eventActor><actorInRole><actor l:type="person"><actorID>https://people.example/ada</actorID></actor><roleActor><term>Entwurf</term></roleActor></actorInRole></eventActor>
    </event></eventSet></eventWrap>
  </descriptiveMetadata>
  <administrativeMetadata><resourceWrap><resourceSet>
    <resourceRepresentation><linkResource l:formatResource="image/jpeg">https://images.example/1.jpg</linkResource></resourceRepresentation>
    <rightsResource>
      <rightsType><conceptID>https://licences.example/1</conceptID><term>Sample Licence</term></rightsType>
      <rightsHolder><legalBodyName><appellationValue>Sample Museum</appellationValue></legalBodyName></rightsHolder>
    </rightsResource>
  </resourceSet></resourceWrap></administrativeMetadata>
</lido></l:lidoWrap>
