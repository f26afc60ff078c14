<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control><recordId>N1</recordId><languageDeclaration><language languageCode="fre"/></languageDeclaration></control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry localType="autorisée" xml:lang="fre"><part>Bureau des phares</part></nameEntry>
      <nameEntry>
        <part>Service des feux</part>
        <useDates><dateRange><fromDate standardDate="1901-01-01"/><toDate standardDate="1910-12-31"/></dateRange></useDates>
      </nameEntry>
    </identity>
    <description>
      <existDates><dateRange><fromDate standardDate="1901-03-04"/><toDate standardDate="1950-06-07"/></dateRange></existDates>
      <functions>
        <function><term>balisage</term></function>
        <function>
          <term>formation</term>
          <dateRange><fromDate standardDate="1920-01-01"/><toDate standardDate="1930-12-31"/></dateRange>
        </function>
      </functions>
      <biogHist><p>Créé pour la côte.</p><p>Dissous ensuite.</p></biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-parent" xlink:href="N2">
        <relationEntry>Direction des côtes</relationEntry>
        <dateRange><fromDate standardDate="1905-01-01"/><toDate standardDate="1940-12-31"/></dateRange>
      </cpfRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
