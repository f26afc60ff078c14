package io.crmpath.internal.analyse.match;

import io.crmpath.internal.base.text.MessageText;
import io.crmpath.model.MatchRole;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names and features of a record that matching compares. */
public final class Profile {
    final String id;
    private final String iri;
    final Name[] names;
    final Feature[] features;
    /** The words of its places, and of an address that follows its name. */
    final Word[] locationWords;
    /** The words that came from an address. */
    final Word[] address;
    /** Whether a field gives its place. */
    final boolean hasPlace;

    Profile(String id, String iri, Name[] names, Feature[] features, Word[] locationWords, Word[] address) {
        this.id = id;
        this.iri = iri;
        this.names = names;
        this.features = features;
        this.locationWords = locationWords;
        this.address = address;
        this.hasPlace = Stream.of(features)
                .anyMatch(feature -> feature instanceof Feature.Reference link && link.role() == MatchRole.PLACE);
    }

    public String id() {
        return id;
    }

    /** The record's IRI; empty if its id is local and no base is known. */
    public String iri() {
        return iri;
    }

    /** The record's first name and its id, for messages. */
    String title() {
        return names.length == 0 ? MessageText.quote(id) : MessageText.quote(names[0].text) + " (" + id + ")";
    }

    /** The record's values by field, for display. */
    public Map<String, List<String>> displayValues() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Stream.of(names)
                .filter(name -> !name.isPart)
                .forEach(name -> values.computeIfAbsent("name", absent -> new ArrayList<>())
                        .add(name.text));
        for (Feature feature : features) {
            values.computeIfAbsent(feature.field(), absent -> new ArrayList<>()).add(feature.text());
        }
        return values;
    }
}
