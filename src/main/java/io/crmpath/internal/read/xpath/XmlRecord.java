package io.crmpath.internal.read.xpath;

/** A record of an XML file, with how much of its surroundings belongs to it when it is saved. */
public record XmlRecord(XmlNode element, Reach reach) {
    public XmlNode excerpt() {
        return reach.excerpt(element);
    }
}
