package io.crmpath;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.mapperBuilder;
import static io.crmpath.testing.Graphs.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.crmpath.cluster.PartitionConverter;
import io.crmpath.cluster.PartitionRecord;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Severity;
import io.crmpath.diff.Diff;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.facade.Internal;
import io.crmpath.file.FileSource;
import io.crmpath.generate.Generator;
import io.crmpath.importer.Importer;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.match.ConceptProposals;
import io.crmpath.match.Dataset;
import io.crmpath.match.Decision;
import io.crmpath.match.Matching;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.project.Project;
import io.crmpath.run.OnError;
import io.crmpath.run.RowConverter;
import io.crmpath.run.WriterOptions;
import io.crmpath.testing.Graphs;
import io.crmpath.validate.Validator;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.riot.system.StreamRDFLib;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What the whole API does with arguments that it cannot take. */
class ArgumentsTest {
    private static final Project PROJECT = Project.load(Path.of("examples/collection/crmpath.yaml"));
    private static final Path FILE = Path.of("target/never-written.nt");

    /** One object of each type that the API takes or has methods on. */
    private static List<Object> samples() {
        ReferenceModel model = Models.bundled("period");
        Mapper mapper = mapper("period");
        Field field = model.fields().get(0);
        RowConverter rows = mapper.rowConverter("rows");
        Diagnostic problem = Diagnostic.error(Code.BAD_DATE, Position.of("f"), "m", "h");
        return List.of(
                "name",
                List.of(),
                Map.of(),
                FILE,
                UTF_8,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                StreamRDFLib.sinkNull(),
                Graphs.empty(),
                ArgumentsTest.class.getClassLoader(),
                Code.BAD_DATE,
                Severity.ERROR,
                Format.TURTLE,
                problem,
                problem.position(),
                FileSource.of(FILE),
                ArgumentsTest.class.getResource("ArgumentsTest.class"),
                OnError.FAIL,
                RepeatedIds.ERROR,
                Mapping.load(FileSource.text("{model: period, id: a}", "m.yaml")),
                model,
                model.table(),
                model.graph(),
                model.graph().root(),
                field.route().last().property(),
                mapper,
                mapperBuilder("period"),
                mapper.read(),
                Input.of(FILE),
                rows,
                new PartitionRecord(List.of(), Map.of()),
                PartitionConverter.of(mapper, "rows", List.of("id"), Map.of()),
                WriterOptions.DEFAULT,
                rows.convert(Map.of("id", "a")),
                rows.writer(Format.TURTLE, OutputStream.nullOutputStream()),
                Extractor.of(model),
                Extractor.of(model).extract(Graphs.empty()),
                RdfFiles.of(List.of()),
                RdfFiles.Stage.TRIPLES,
                Diff.between(FILE, FILE),
                Diff.Side.OLD,
                Matching.of(model),
                Dataset.of(Input.of(List.of())),
                Matching.of(model).duplicatesIn(Dataset.of(Input.of(List.of()))),
                Decision.NO,
                ConceptProposals.of(
                        FileSource.of(Path.of("examples/vocabulary/types.ttl")),
                        Input.of(List.of(Map.of("type", "x"))),
                        null,
                        null),
                Importer.of(List.of(Path.of("page.md"))),
                Validator.of(model),
                Generator.of(model),
                PROJECT,
                PROJECT.newBuild());
    }

    private static Object sample(Class<?> type, List<Object> samples) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        return samples.stream()
                .filter(type::isInstance)
                .findFirst()
                .orElseGet(() -> Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> null));
    }

    private static boolean takesNull(Executable member, int index) {
        Class<?> owner = member.getDeclaringClass();
        return member.getParameterTypes()[index].isPrimitive()
                || (member instanceof Constructor && owner.isRecord()
                                ? owner.getRecordComponents()[index].getAnnotatedType()
                                : member.getAnnotatedParameterTypes()[index])
                        .isAnnotationPresent(Nullable.class);
    }

    @Test
    void nullIsRefusedAtOnce() {
        List<Object> samples = samples();
        List<Executable> members = PublicApiTest.types(true).stream()
                .flatMap(type -> Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors())))
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.isAnnotationPresent(Internal.class)
                        && !member.getName().equals("equals"))
                .filter(member -> !member.getDeclaringClass().isAnnotationPresent(FunctionalInterface.class))
                .toList();
        List<String> lenient = new ArrayList<>();
        int tried = 0;
        for (Executable member : members) {
            for (int i = 0; i < member.getParameterCount(); i++) {
                if (!takesNull(member, i)) {
                    Object[] arguments = Stream.of(member.getParameterTypes())
                            .map(type -> sample(type, samples))
                            .toArray();
                    arguments[i] = null;
                    Throwable thrown = catchThrowable(() -> call(member, arguments, samples));
                    if (thrown == null || !(thrown.getCause() instanceof NullPointerException)) {
                        lenient.add(member + ", argument " + i + ": "
                                + (thrown == null ? null : requireNonNullElse(thrown.getCause(), thrown)));
                    }
                    tried++;
                }
            }
        }
        assertThat(lenient).isEmpty();
        assertThat(tried).isGreaterThan(150);
    }

    private static void call(Executable member, Object[] arguments, List<Object> samples)
            throws ReflectiveOperationException {
        if (member instanceof Method method) {
            method.invoke(
                    Modifier.isStatic(method.getModifiers()) ? null : sample(method.getDeclaringClass(), samples),
                    arguments);
        } else {
            ((Constructor<?>) member).newInstance(arguments);
        }
    }

    @Test
    void aWrongArgumentHasAStackTraceThatReachesTheCaller() {
        Mapper.Builder builder = Mapper.builder(Models.bundled("period"));
        assertThat(List.<Runnable>of(
                        () -> Models.bundled("grup"),
                        builder::build,
                        () -> builder.base("no iri"),
                        () -> builder.dates("yy"),
                        () -> builder.circa(-1),
                        () -> builder.threads(0),
                        () -> builder.option("cirka", "1"),
                        () -> builder.option("circa", "1", "2"),
                        () -> Input.of(FILE).option("quote", "single"),
                        () -> Input.of(FILE).separator('"'),
                        () -> Format.named("turtel")))
                .allSatisfy(call -> assertThatThrownBy(call::run)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageNotContaining("--")
                        .satisfies(thrown -> assertThat(thrown.getStackTrace())
                                .anyMatch(frame -> frame.getClassName().equals(ArgumentsTest.class.getName()))));
    }

    @Test
    void anOptionByNameIsTheOptionOfItsMethod() {
        Input table = input("t.csv", "id\ttimespan\na\t-500\n").option("separator", "tab");
        assertThat(values(
                        convert(
                                mapperBuilder("period")
                                        .option("years", "Historical")
                                        .build(),
                                table),
                        "P82a"))
                .containsExactly("-0499-01-01T00:00:00Z");
    }
}
