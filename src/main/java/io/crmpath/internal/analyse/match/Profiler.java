package io.crmpath.internal.analyse.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.analyse.match.RecordValues.FieldValue;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.load.PathRules;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.date.Moment;
import io.crmpath.model.Field;
import io.crmpath.model.MatchRole;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Builds the profiles of all datasets in one matching run. Not thread-safe. */
public final class Profiler {
    /** A placeholder base for records whose base is unknown. */
    public static final String NO_BASE = "https://unknown.invalid/";

    /** Further names and references are ignored: this many are enough to identify a record. */
    private static final int MAX_VALUES = 50;

    private static final int MAX_TEXT_LENGTH = 1_000;
    private static final double SECONDS_IN_YEAR = 31_556_952;
    private static final Word[] NO_WORDS = {};
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

    final WordPool pool = new WordPool();
    int records;

    private final Map<Slot, MatchRole> roles = new HashMap<>();
    private final Map<Feature, Feature> interned = new HashMap<>();
    private final Map<List<Object>, CachedLink> linkCache = new HashMap<>();

    /** A cached reference, and the location words that it contributes to its record. */
    private record CachedLink(Feature.Reference feature, List<Word> places) {}

    /** Builds one profile from all records that have the same id. */
    public Profile profile(String id, List<RecordValues> rows, Plan plan) {
        ProfileBuilder builder = new ProfileBuilder(plan);
        rows.forEach(builder::add);
        String iri = rows.get(0).iri();
        return builder.finish(id, iri.startsWith(NO_BASE) ? "" : iri, records++);
    }

    private final class ProfileBuilder {
        private final Plan plan;
        private final Map<String, Name> names = new LinkedHashMap<>();
        private final Set<Feature> features = new LinkedHashSet<>();
        private final Set<Word> places = new LinkedHashSet<>();
        private final Set<Word> address = new LinkedHashSet<>();
        private final Map<String, Feature.Span> spans = new LinkedHashMap<>();
        private List<FieldValue> values = List.of();

        ProfileBuilder(Plan plan) {
            this.plan = plan;
        }

        void add(RecordValues row) {
            values = row.values();
            if (!row.iri().startsWith(NO_BASE)) {
                addIri(row.iri(), !plan.iris().isLocal(row.id()), false);
            }
            for (FieldValue value : values) {
                String text = value.value().text();
                switch (roles.computeIfAbsent(value.slot(), slot -> MatchRoles.of(slot, plan))) {
                    case NAME -> addName(requireNonNullElse(value.value().label(), text));
                    case IDENTIFIER -> addIdentifier(value);
                    case URI -> addIri(text, true, true);
                    case DATE -> addBound(value);
                    case GEOMETRY -> addPoint(value);
                    case NONE -> {}
                    default -> addLink(value, requireNonNull(roles.get(value.slot())));
                }
            }
        }

        private void addName(String whole) {
            String text = whole.substring(0, Math.min(whole.length(), MAX_TEXT_LENGTH));
            Name name = pool.name(text, false);
            if (name.words.length > 0 && names.size() < MAX_VALUES) {
                names.put(text, name);
                if (plan.entity().source().classes().stream()
                        .anyMatch(type -> type.code().matches("E74|E39"))) {
                    NameParts parts = NameParts.of(text, pool);
                    parts.names().forEach(part -> names.putIfAbsent(part.text, part));
                    address.addAll(parts.address());
                }
            }
        }

        private void addIdentifier(FieldValue identifier) {
            String owner = identifier.subject();
            Optional<String> type = values.stream()
                    .filter(other -> other.slot().last().property().code().equals("P2")
                            && other.subject().equals(owner))
                    .map(other -> requireNonNullElse(
                                    other.value().label(), other.value().text())
                            .toLowerCase(Locale.ROOT))
                    .findFirst();
            boolean isTyped = type.isPresent()
                    || Optional.ofNullable(identifier.slot().field())
                            .flatMap(Field::match)
                            .isPresent();
            features.add(new Feature.Id(
                    type.orElse(identifier.keySlot().key()).intern(),
                    identifier.value().text().replaceAll("\\s", "").toUpperCase(Locale.ROOT),
                    isTyped,
                    isTyped));
        }

        /**
         * A record's own IRI may equal another record's external IRI. But two records of one dataset always have
         * different own IRIs, so that difference is not evidence.
         */
        private void addIri(String iri, boolean isGiven, boolean isExternal) {
            String plain = iri.replaceFirst("^https?://(www\\.)?", "")
                    .replaceFirst("/$", "")
                    .replace("wikidata.org/wiki/", "wikidata.org/entity/")
                    .replace("getty.edu/page/", "getty.edu/");
            int cut = Math.max(plain.lastIndexOf('/'), Math.max(plain.lastIndexOf('#'), plain.lastIndexOf(':')));
            features.add(new Feature.Id(
                    (cut < 0 ? "web address" : plain.substring(0, cut)).intern(),
                    plain.substring(cut + 1),
                    isGiven,
                    isExternal && cut >= 0));
        }

        private void addBound(FieldValue value) {
            Moment moment = value.value().moment();
            Bound bound = value.slot().bound();
            if (moment != null && (bound == Bound.BEGIN_OF_THE_BEGIN || bound == Bound.END_OF_THE_END)) {
                double year = 1970 + moment.epochSecond() / SECONDS_IN_YEAR;
                List<PlanStep> path = value.slot().path();
                String field = (path.size() > 2
                                ? requireNonNull(path.get(0).to())
                                        .source()
                                        .classes()
                                        .get(0)
                                        .words()
                                        .toLowerCase(Locale.ROOT)
                                : "date")
                        .intern();
                boolean begins = bound == Bound.BEGIN_OF_THE_BEGIN;
                spans.merge(
                        field,
                        new Feature.Span(
                                field,
                                begins ? year : Double.NEGATIVE_INFINITY,
                                begins ? Double.POSITIVE_INFINITY : year,
                                value.cell()),
                        (one, other) -> new Feature.Span(
                                field,
                                Math.max(one.from(), other.from()),
                                Math.min(one.to(), other.to()),
                                one.text().equals(other.text()) ? one.text() : one.text() + " to " + other.text()));
            }
        }

        private void addPoint(FieldValue value) {
            try {
                Envelope box = new WKTReader()
                        .read(value.value().text().replaceFirst("^<[^>]*>", ""))
                        .getEnvelopeInternal();
                if (!box.isNull()) {
                    features.add(new Feature.Point(
                            value.keySlot().key(),
                            box.centre().y,
                            box.centre().x,
                            Feature.Point.distance(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX()) / 2));
                }
            } catch (ParseException notGeometry) {
                throw new UnlocatedProblem(
                                Code.BAD_GEOMETRY,
                                MessageText.quote(value.cell()) + " cannot be matched as geometry",
                                "give the field another `match`")
                        .fatalAt(value.position());
            }
        }

        private void addLink(FieldValue value, MatchRole role) {
            String label = values.stream()
                    .filter(other -> other.slot().scope().equals(value.slot().scope())
                            && other.slot().last().property().code().equals("label")
                            && value.value().isIri()
                            && other.subject().equals(value.value().text()))
                    .map(other -> other.value().text())
                    .findFirst()
                    .orElse("");
            CachedLink cached = linkCache.computeIfAbsent(
                    List.of(value.slot(), value.cell(), label), absent -> link(value, role, label));
            if (features.size() < MAX_VALUES
                    && !(cached.feature().iri().isEmpty()
                            && cached.feature().words().isEmpty())) {
                features.add(cached.feature());
            }
            places.addAll(cached.places());
        }

        private CachedLink link(FieldValue value, MatchRole role, String given) {
            boolean isIri = value.value().isIri()
                    && value.value().label() == null
                    && !plan.iris().isLocal(value.cell());
            String label =
                    !given.isEmpty() ? given : isIri ? localName(value.value().text()) : value.cell();
            Word[] words = pool.tokenise(label);
            String joined = Stream.of(words)
                    .filter(word -> word.category != Word.Category.FILLER || words.length == 1)
                    .map(word -> word.text)
                    .collect(Collectors.joining(" "));
            PlanStep first = value.slot().path().get(0);
            boolean isOrigin = role == MatchRole.REFERENCE
                    && first.to() != null
                    && PathRules.occursOnce(
                            first.property(), first.to().source().classes());
            List<Word> locationWords = new ArrayList<>(role == MatchRole.PLACE ? List.of(words) : List.of());
            if (COUNTRIES.contains(label)) {
                Locale country = new Locale("", label);
                locationWords.addAll(List.of(pool.tokenise(
                        String.join(" ", label, country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH)))));
            }
            return new CachedLink(
                    new Feature.Reference(
                            value.keySlot().key(),
                            role,
                            isOrigin || role == MatchRole.PLACE,
                            isIri ? value.value().text() : "",
                            joined,
                            label.isEmpty() ? value.cell() : label),
                    locationWords);
        }

        /** The last segment of an IRI if it consists of words; empty if it is a code. */
        private static String localName(String iri) {
            String end =
                    URLDecoder.decode(iri.substring(iri.lastIndexOf('/') + 1).replace("+", "%2B"), UTF_8);
            return end.matches("[^\\d:#]+") ? end : "";
        }

        Profile finish(String id, String iri, int number) {
            spans.values().forEach(span -> features.add(interned.computeIfAbsent(span, absent -> span)));
            places.addAll(address);
            Word[] surroundings = places.toArray(NO_WORDS);
            names.values().forEach(name -> WordPool.count(name.words, number));
            return new Profile(
                    id,
                    iri,
                    names.values().toArray(Name[]::new),
                    features.toArray(Feature[]::new),
                    surroundings,
                    address.toArray(NO_WORDS));
        }
    }
}
