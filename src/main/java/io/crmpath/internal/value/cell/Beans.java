package io.crmpath.internal.value.cell;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads the properties of Java records and beans. Jackson finds them, so its annotations rename and hide them. */
final class Beans {
    private static final SerializationConfig JACKSON = JsonMapper.builder()
            .enable(MapperFeature.USE_STD_BEAN_NAMING)
            .build()
            .getSerializationConfig();
    private static final Pattern PLATFORM = Pattern.compile("(javax?|jdk|sun|com\\.sun)\\..*");

    private static final ClassValue<Accessors> ACCESSORS = new ClassValue<>() {
        @Override
        protected Accessors computeValue(Class<?> type) {
            return accessors(type);
        }
    };

    /** @param anyGetter the accessor marked {@code @JsonAnyGetter}, which gives a map of more properties */
    private record Accessors(
            Map<String, AnnotatedMember> named, @Nullable AnnotatedMember anyGetter) {}

    private Beans() {}

    /**
     * Whether a class is a record, or a bean with a no-argument constructor. Only those are followed inside a record:
     * the getters of other classes may compute new objects without end, as a geometry's do.
     */
    static boolean isPlainData(Class<?> type) {
        return type.isRecord()
                || Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    /** The properties by name; null if the object has none. */
    static @Nullable Map<String, @Nullable Object> members(Object bean) {
        Accessors accessors = ACCESSORS.get(bean.getClass());
        if (accessors.named().isEmpty() && accessors.anyGetter() == null) {
            return null;
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        accessors.named().forEach((name, accessor) -> members.put(name, value(accessor, bean)));
        Object extra = accessors.anyGetter() == null ? null : value(accessors.anyGetter(), bean);
        if (extra instanceof UnusableCell failed) {
            throw new UnlocatedProblem(
                    failed.problem().code(),
                    failed.problem().problem(),
                    failed.problem().hint());
        }
        if (extra instanceof Map<?, ?> more) {
            more.forEach((name, value) -> members.put(String.valueOf(name), value));
        }
        return members;
    }

    private static Accessors accessors(Class<?> type) {
        if (type.isArray() || PLATFORM.matcher(type.getName()).matches()) {
            return new Accessors(Map.of(), null);
        }
        try {
            BeanDescription bean = JACKSON.introspect(JACKSON.constructType(type));
            JsonIgnoreProperties.Value ignored = JACKSON.getDefaultPropertyIgnorals(type, bean.getClassInfo());
            Set<String> hidden = ignored == null ? Set.of() : ignored.findIgnoredForSerialization();
            Map<String, AnnotatedMember> named = new LinkedHashMap<>();
            bean.findProperties().stream()
                    .filter(property -> property.couldSerialize() && !hidden.contains(property.getName()))
                    .forEach(property -> named.put(property.getName(), accessible(property.getAccessor())));
            if (!type.isRecord()) {
                fluentGetters(bean)
                        .filter(method -> !hidden.contains(method.getName()))
                        .forEach(method -> named.putIfAbsent(method.getName(), accessible(method)));
            }
            return new Accessors(named, bean.findAnyGetter() == null ? null : accessible(bean.findAnyGetter()));
        } catch (UnlocatedProblem closed) {
            throw closed;
        } catch (IllegalArgumentException e) {
            throw new UnlocatedProblem(
                    Code.UNSUPPORTED_VALUE,
                    "the properties of " + type.getName() + " are unclear: " + e.getMessage(),
                    "settle them with @JsonProperty and @JsonIgnore, or give a Map");
        }
    }

    /**
     * The public methods such as {@code name()} that are named like a field, and that Jackson neither sees nor is told
     * to hide.
     */
    private static Stream<AnnotatedMethod> fluentGetters(BeanDescription bean) {
        Set<String> seen = bean.findProperties().stream()
                .filter(property -> property.couldSerialize())
                .map(property -> property.getInternalName())
                .collect(Collectors.toSet());
        return StreamSupport.stream(bean.getClassInfo().fields().spliterator(), false)
                .filter(field -> !field.hasAnnotation(JsonIgnore.class)
                        && !field.isTransient()
                        && !seen.contains(field.getName()))
                .flatMap(field -> Stream.ofNullable(bean.findMethod(field.getName(), new Class<?>[0])))
                .filter(method -> method.isPublic()
                        && method.getRawReturnType() != void.class
                        && !method.hasAnnotation(JsonIgnore.class)
                        && !method.equals(bean.findAnyGetter()));
    }

    private static AnnotatedMember accessible(AnnotatedMember accessor) {
        Class<?> owner = accessor.getMember().getDeclaringClass();
        if (!((AccessibleObject) accessor.getMember()).trySetAccessible()) {
            throw new UnlocatedProblem(
                    Code.UNSUPPORTED_VALUE,
                    owner.getName() + " cannot be read, since its module does not open its package",
                    "add `opens " + owner.getPackageName() + " to io.crmpath;` to the module "
                            + owner.getModule().getName());
        }
        return accessor;
    }

    /** A getter that fails matters only if a field uses its property. */
    private static @Nullable Object value(AnnotatedMember accessor, Object bean) {
        try {
            return accessor.getMember() instanceof Method getter
                    ? getter.invoke(bean)
                    : ((Field) accessor.getMember()).get(bean);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return new UnusableCell(
                    "",
                    UnlocatedProblem.warning(
                            Code.UNSUPPORTED_VALUE,
                            accessor.getFullName() + " has thrown " + requireNonNullElse(e.getCause(), e),
                            "fix that method, or hide it with @JsonIgnore"));
        }
    }
}
