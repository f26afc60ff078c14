package io.crmpath.internal.write.jsonld;

import static io.crmpath.internal.base.text.MessageText.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.jsonldjava.core.Context;
import com.github.jsonldjava.core.JsonLdError;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnnamedLibraries;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.write.RecordEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A user's own JSON-LD 1.0 context or frame. jsonld-java silently ignores much of 1.1 and would write the wrong
 * triples, so any 1.1 feature, and any remote context, is rejected first.
 */
public final class JsonLdLayout {
    static {
        UnnamedLibraries.makeReadable();
    }

    private static final Set<String> KEYWORDS_OF_1_1 = Set.of(
            "@version",
            "@protected",
            "@prefix",
            "@nest",
            "@propagate",
            "@import",
            "@direction",
            "@included",
            "@json",
            "@none");
    private static final Set<String> CONTAINERS = Set.of("@list", "@set", "@index", "@language");

    final Object context;
    final @Nullable Map<String, Object> frame;

    private JsonLdLayout(Object context, @Nullable Map<String, Object> frame) {
        this.context = context;
        this.frame = frame;
    }

    /**
     * A context of prefixes, except those that are also URI schemes: with a prefix {@code geo}, no {@code geo:} URI
     * could be written.
     */
    public static JsonLdLayout ofPrefixes(Map<String, String> prefixes) {
        Map<String, String> context = new LinkedHashMap<>(prefixes);
        context.keySet().removeIf(IriSyntax::isScheme);
        return new JsonLdLayout(context, null);
    }

    /** Reads a frame, or a context with or without its {@code @context} wrapper. */
    public static JsonLdLayout read(FileSource file, boolean isFrame) {
        Problems problems = new Problems();
        String text = YamlReader.text(file);
        YamlNode document = YamlReader.read(FileSource.text(text, file.name()), problems);
        YamlNode context = Settings.of(document, problems)
                .item("@context")
                .orElse(isFrame ? new YamlNode.Members(Map.of(), document.position()) : document);
        checkContext(context, problems);
        if (isFrame) {
            checkFrame(document, problems);
        }
        problems.throwIfErrors();
        try {
            Map<String, Object> tree =
                    new ObjectMapper().readValue(text, new TypeReference<LinkedHashMap<String, Object>>() {});
            JsonLdLayout layout = new JsonLdLayout(
                    tree.getOrDefault("@context", isFrame ? new LinkedHashMap<>() : tree), isFrame ? tree : null);
            new Context(CompactJsonLdWriter.offline()).parse(layout.context);
            return layout;
        } catch (JsonLdError | JsonProcessingException | ClassCastException e) {
            throw new CrmPathException(Diagnostic.error(
                    Code.BAD_CONTEXT,
                    context.position(),
                    "this is not a valid JSON-LD 1.0 context: " + e.getMessage(),
                    "correct it"));
        }
    }

    public RecordEncoder newEncoder() {
        return new CompactJsonLdWriter(this);
    }

    private static void checkContext(YamlNode context, Problems problems) {
        if (context instanceof YamlNode.Sequence list) {
            list.items().forEach(item -> checkContext(item, problems));
        } else if (context instanceof YamlNode.Text url && url.value().contains("linked.art/ns")) {
            reportVersion11("the Linked Art context", url.position(), problems);
        } else if (context instanceof YamlNode.Text url && !url.value().isEmpty()) {
            problems.error(
                    Code.REMOTE_CONTEXT,
                    url.position(),
                    "the context " + quote(url.value()) + " would have to be fetched",
                    "crmpath opens no network connection: put the context's terms into this file");
        } else if (context instanceof YamlNode.Members terms) {
            terms.members().values().forEach(term -> checkTerm(term, problems));
        }
    }

    private static void checkTerm(YamlNode.Member term, Problems problems) {
        if (KEYWORDS_OF_1_1.contains(term.name())) {
            reportVersion11(term.name(), term.position(), problems);
        }
        for (YamlNode.Member part : term.value() instanceof YamlNode.Members definition
                ? definition.members().values()
                : List.<YamlNode.Member>of()) {
            String value = part.value() instanceof YamlNode.Text text ? text.value() : "a list";
            if (part.name().equals("@context")
                    || part.name().equals("@index")
                    || KEYWORDS_OF_1_1.contains(part.name())) {
                reportVersion11(part.name() + " in the term " + quote(term.name()), part.position(), problems);
            } else if (KEYWORDS_OF_1_1.contains(value)
                    || (part.name().equals("@container") && !value.isEmpty() && !CONTAINERS.contains(value))) {
                reportVersion11(
                        value + " as the " + part.name() + " of " + quote(term.name()), part.position(), problems);
            }
        }
    }

    private static void checkFrame(YamlNode item, Problems problems) {
        if (item instanceof YamlNode.Sequence list) {
            list.items().forEach(part -> checkFrame(part, problems));
        } else if (item instanceof YamlNode.Members object) {
            for (YamlNode.Member member : object.members().values()) {
                if (member.name().equals("@context")) {
                    checkContext(member.value(), problems);
                } else {
                    checkFrame(member.value(), problems);
                }
            }
        }
    }

    /** Reports only the first use of 1.1: a 1.1 context has many, and one is enough. */
    private static void reportVersion11(String what, Position position, Problems problems) {
        if (problems.errorCount() == 0) {
            problems.error(
                    Code.JSON_LD_1_1,
                    position,
                    what
                            + " is JSON-LD 1.1, which a 1.0 processor would reject or, worse, misread by dropping scoped terms",
                    "use a 1.0 context, or " + Remedy.FORMAT_JSONLD + " or " + Remedy.FORMAT_LINKED_ART
                            + " for the Linked Art context");
        }
    }
}
