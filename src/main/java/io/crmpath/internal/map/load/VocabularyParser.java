package io.crmpath.internal.map.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.vocabulary.ConceptResolver;
import io.crmpath.internal.value.vocabulary.Vocabulary;
import io.crmpath.model.ValueType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Attaches a vocabulary to each source that names one, or whose key has one. Each file is read once. */
final class VocabularyParser {
    private static final String BY_KEY = "vocabularies";

    /** The top-level settings that this class reads. */
    static final List<String> SETTINGS = List.of(BY_KEY, SourceOptions.UNMATCHED.name());

    private record Entry(YamlNode.Member key, String file) {}

    private final FileSource mapping;
    private final Problems problems;
    private final Consumer<Path> files;
    private final Map<String, Optional<Vocabulary>> loaded = new HashMap<>();
    private final Map<Slot, Entry> byField = new LinkedHashMap<>();
    private final Set<Slot> filled = new HashSet<>();
    private boolean mintsByDefault;

    /** @param files receives the path of each vocabulary on disk */
    VocabularyParser(FileSource mapping, Problems problems, Consumer<Path> files) {
        this.mapping = mapping;
        this.problems = problems;
        this.files = files;
    }

    /** Reads the top-level settings, before any field. Without a plan, keys are not checked. */
    void readTopLevel(Settings settings, Optional<Plan> plan) {
        mintsByDefault = SourceOptions.FOR_VOCABULARIES
                .read(settings)
                .get(SourceOptions.UNMATCHED)
                .orElse(false);
        Settings keys = settings.group(BY_KEY);
        for (YamlNode.Member member : keys.members()) {
            Optional<YamlNode.Text> file = keys.required(member.name(), "types.ttl");
            if (file.isPresent() && plan.isPresent()) {
                add(plan.get(), new Entry(member, file.get().value()));
            }
        }
    }

    private void add(Plan plan, Entry entry) {
        YamlNode.Member member = entry.key();
        try {
            Key key = plan.key(member.name());
            if (takesConcepts(key, member.position())
                    && byField.putIfAbsent(key.slot().target(), entry) != null) {
                problems.error(
                        Code.WRONG_SETTING,
                        member.position(),
                        quote(member.name()) + " names a field that has a vocabulary already",
                        "keep one entry for the field; for one occurrence, set `vocabulary` on its source");
            }
        } catch (UnlocatedProblem problem) {
            problems.add(problem.at(member.position()).about(member.name()));
        }
    }

    /** The source of a key, with its vocabulary if it has one. */
    Source withVocabulary(Key key, Source source) {
        filled.add(key.slot().target());
        Optional<String> file = source.options()
                .get(SourceOptions.VOCABULARY)
                .or(() -> Optional.ofNullable(byField.get(key.slot().target())).map(Entry::file));
        if (file.isEmpty() && source.options().has(SourceOptions.UNMATCHED)) {
            problems.error(
                    Code.WRONG_SETTING,
                    source.position(),
                    "`unmatched` is set, but " + quote(key.text()) + " has no vocabulary",
                    "add `vocabulary: FILE`, or remove `unmatched`");
        }
        boolean mints = source.options().get(SourceOptions.UNMATCHED).orElse(mintsByDefault);
        return file.filter(name -> takesConcepts(key, source.position()))
                .flatMap(this::load)
                .map(vocabulary -> source.with(source.options()
                        .withValues(ConceptResolver.OPTION, List.of(new ConceptResolver(vocabulary, mints)))))
                .orElse(source);
    }

    /** Call after the last field. An unused vocabulary is an error, unless an earlier error may explain it. */
    void checkAllUsed() {
        if (problems.errorCount() > 0) {
            return;
        }
        byField.forEach((slot, entry) -> {
            if (!filled.contains(slot)) {
                problems.error(
                        Code.WRONG_SETTING,
                        entry.key().position(),
                        quote(entry.key().name()) + " has a vocabulary, but no source",
                        "give the key a source under `fields`, or remove it here");
            }
        });
    }

    private boolean takesConcepts(Key key, Position position) {
        boolean takes = key.slot().target().type() == ValueType.CONCEPT;
        if (!takes) {
            problems.error(
                    Code.WRONG_SETTING,
                    position,
                    quote(key.text()) + " is not a field of concepts, and cannot have a vocabulary",
                    "use a key of the type concept, or a `lookup` in place of the vocabulary");
        }
        return takes;
    }

    private Optional<Vocabulary> load(String name) {
        FileSource file = mapping.sibling(name);
        String identity = file.path()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .orElse(file.name());
        file.path().ifPresent(files);
        return loaded.computeIfAbsent(identity, absent -> {
            try {
                return Optional.of(Vocabulary.read(file));
            } catch (CrmPathException e) {
                problems.addAll(e.diagnostics());
                return Optional.empty();
            }
        });
    }
}
