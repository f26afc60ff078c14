package io.crmpath.internal.author.importer.page;

import io.crmpath.internal.base.text.Spelling;
import java.util.Arrays;

/** The columns of a field table, with the headers that publishers give them. */
public enum Heading {
    ID("identifier|id|fieldid|filedid|fieldidentifier"),
    NAME("name|fieldname|field|label"),
    DESCRIPTION("description|fielddescription|definition|scope|scopenote"),
    PATH("path|crmpath|ontologypath|ontologicalpath|semanticpath|cidoccrmpath|ontologylongpath|fullpath|longpath"),
    TYPE("type|datatype|valuetype|expectedvaluetype|expectedvalue"),
    SET_VALUE("setvalue|default|defaultvalue"),
    EXPECTED_COLLECTION("expectedcollection"),
    EXPECTED_MODEL("expectedmodel|expectedresourcemodel|expectedreferencemodel"),
    GROUP("fieldcollection|group|collection"),
    CATEGORY("category|informationcategory|section"),
    KEY("key|systemname"),
    ROOT("root|rootclass|ontologyscope|rootontologynode|rootnode"),
    MODEL("model|modelname"),
    /** Only Arches exports give this. */
    SINGLE(""),
    OTHER("");

    private final String spellings;

    Heading(String spellings) {
        this.spellings = spellings;
    }

    static Heading of(String header) {
        String folded = Spelling.fold(header);
        return Arrays.stream(values())
                .filter(heading -> !folded.isEmpty() && folded.matches(heading.spellings))
                .findFirst()
                .orElse(OTHER);
    }
}
