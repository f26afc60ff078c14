<application><modules><module name="Object"><moduleItem id="1">
  <virtualField name="ObjObjectTitleVrt"><value>Shawl</value></virtualField>
  <dataField name="ObjObjectNumberTxt"><value>1950.1</value></dataField>
  <dataField name="ObjDateTxt"><value>um 1850</value></dataField>
  <dataField name="ObjDateFromLnu"><value>1840</value></dataField>
  <dataField name="ObjDateToLnu"><value>1860</value></dataField>
  <vocabularyReference name="ObjClassificationVoc"><vocabularyReferenceItem name="Textil"/></vocabularyReference>
  <repeatableGroup name="ObjObjectTitleGrp"><repeatableGroupItem><dataField name="TitleTxt"><value>Shawl</value></dataField></repeatableGroupItem></repeatableGroup>
  <repeatableGroup name="ObjMaterialTechniqueGrp"><repeatableGroupItem><dataField name="DetailsTxt"><value>Wool</value></dataField></repeatableGroupItem></repeatableGroup>
  <repeatableGroup name="ObjCreditlineGrp"><repeatableGroupItem><dataField name="CreditlineTxt"><value>Gift</value></dataField></repeatableGroupItem></repeatableGroup>
  <repeatableGroup name="ObjDimAllGrp"><repeatableGroupItem><virtualField name="PreviewVrt"><value>2 x 1 m</value></virtualField></repeatableGroupItem></repeatableGroup>
</moduleItem></module></modules></application>
