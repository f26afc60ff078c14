package io.crmpath.internal.read.xpath;

/** A record of an XML file, with the outer elements to include when it is saved. */
public record XmlRecord(XmlNode element, OuterElements outerElements) {
    public XmlNode excerpt() {
        return outerElements.excerpt(element);
    }
}
