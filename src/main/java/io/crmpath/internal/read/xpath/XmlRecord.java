package io.crmpath.internal.read.xpath;

/** A record of an XML file, with the outer elements to include when it is saved. */
public record XmlRecord(XmlNode element, Reach reach) {
    public XmlNode excerpt() {
        return reach.excerpt(element);
    }
}
