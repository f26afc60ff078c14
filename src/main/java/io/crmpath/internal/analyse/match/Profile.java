package io.crmpath.internal.analyse.match;

import io.crmpath.internal.base.text.Words;
import io.crmpath.model.MatchRole;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What matching keeps of a record. */
public final class Profile {
    final String id;
    private final String iri;
    final Name[] names;
    final Feature[] facts;
    /** The words of its places, and of an address that follows its name. */
    final Word[] surroundings;
    /** Those that an address gave. */
    final Word[] address;
    /** Whether a field gives its place. */
    final boolean hasPlace;

    Profile(String id, String iri, Name[] names, Feature[] facts, Word[] surroundings, Word[] address) {
        this.id = id;
        this.iri = iri;
        this.names = names;
        this.facts = facts;
        this.surroundings = surroundings;
        this.address = address;
        this.hasPlace =
                Stream.of(facts).anyMatch(fact -> fact instanceof Feature.Link link && link.role() == MatchRole.PLACE);
    }

    public String id() {
        return id;
    }

    /** Empty if its id is local, and no base is known. */
    public String iri() {
        return iri;
    }

    /** Its first name and its id. */
    String title() {
        return names.length == 0 ? Words.quote(id) : Words.quote(names[0].text) + " (" + id + ")";
    }

    /** Its values for a person to read, by field. */
    public Map<String, List<String>> shown() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Stream.of(names)
                .filter(name -> !name.isPart)
                .forEach(name -> values.computeIfAbsent("name", absent -> new ArrayList<>())
                        .add(name.text));
        for (Feature fact : facts) {
            values.computeIfAbsent(fact.field(), absent -> new ArrayList<>()).add(fact.text());
        }
        return values;
    }
}
